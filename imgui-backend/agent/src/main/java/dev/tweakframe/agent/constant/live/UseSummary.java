package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.internal.text.Texts;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a row says about how far an edit reaches.
 *
 * @param note a few words beside the value; null for a literal that is simply live
 * @param detail each use with its place, and the reason if it is not live
 * @param lockReason why the value cannot be edited; null if it can
 */
record UseSummary(
        @Nullable String note, String detail, @Nullable String lockReason) {
    private static final int MAX_LISTED = 12;

    /** {@code through} names the constant whose formula carries the value there, if any. */
    private record Place(
            String where,
            String through,
            String readOnce,
            @Nullable Obstacle obstacle) {
        String describe() {
            String state = obstacle != null
                    ? "not live: " + obstacle.reason()
                    : readOnce.isEmpty() ? "live" : "read " + readOnce;
            return where + (through.isEmpty() ? "" : ", through " + through) + ": " + state;
        }

        /** What the user most needs to know comes first. */
        int rank() {
            return obstacle != null ? 0 : readOnce.isEmpty() ? 2 : 1;
        }
    }

    /** {@code unresolved} has the places, by name, in code that could not be analysed. */
    static UseSummary of(LiveValue value, ValueGraph graph, Map<String, List<String>> unresolved) {
        Obstacle own = value.declaration().obstacle();
        if (own == Obstacle.DIFFERS) {
            String reason = sentence(own) + " Until then the game has another value than this one.";
            return new UseSummary("not compiled", reason, reason);
        }
        if (own != null || value.isGoneFromSource()) {
            String reason =
                    own != null ? sentence(own) : "Write to source has replaced the expression that it was part of.";
            return new UseSummary("not live", reason, reason);
        }
        List<Place> places = new ArrayList<>();
        collect(value, "", false, graph, unresolved, new HashSet<>(), places);
        places.sort(Comparator.comparingInt(Place::rank));
        List<Place> live =
                places.stream().filter(place -> place.obstacle == null).toList();
        boolean literal = value.declaration().kind() == Declaration.Kind.LITERAL;
        Obstacle first = places.isEmpty() ? null : places.get(0).obstacle;
        if (literal && live.isEmpty() && first != null && first != Obstacle.OVERRIDDEN) {
            return new UseSummary("not live", detail(places), sentence(first));
        }
        return new UseSummary(note(places.size(), live, literal), detail(places), null);
    }

    private static void collect(
            LiveValue value,
            String through,
            boolean overridden,
            ValueGraph graph,
            Map<String, List<String>> unresolved,
            Set<LiveValue> visited,
            List<Place> places) {
        if (!visited.add(value)) {
            return;
        }
        for (LiveValue.UseInFile each : value.uses) {
            Obstacle obstacle = overridden ? Obstacle.OVERRIDDEN : graph.obstacleOf(each.use());
            places.add(new Place(
                    each.file().fileName() + ":" + each.use().line(),
                    through,
                    each.use().readOnce(),
                    obstacle));
        }
        for (String where : unresolved.getOrDefault(value.name(), List.of())) {
            places.add(new Place("perhaps " + where, through, "", Obstacle.DOES_NOT_COMPILE));
        }
        for (LiveValue dependent : value.dependents) {
            if (dependent.formula() != null) {
                String name = overridden || dependent.declaration().kind() == Declaration.Kind.EXPRESSION
                        ? through
                        : dependent.name();
                collect(dependent, name, overridden || !dependent.followsFormula(), graph, unresolved, visited, places);
            }
        }
    }

    private static @Nullable String note(int all, List<Place> live, boolean literal) {
        List<String> times = live.stream().map(Place::readOnce).distinct().toList();
        long once = live.stream().filter(place -> !place.readOnce.isEmpty()).count();
        if (all == 0) {
            return "not used";
        } else if (live.size() < all) {
            return live.size() + " of " + Texts.count(all, "use", "uses") + " live";
        } else if (once == all) {
            return times.size() == 1 ? "read " + times.get(0) : "read only by initialisers";
        } else if (once > 0) {
            return (all - once) + " live, " + once + " read once";
        }
        return literal ? null : Texts.count(all, "use", "uses") + " live";
    }

    private static String detail(List<Place> places) {
        if (places.isEmpty()) {
            return "No code in the source folders reads it.";
        }
        return places.stream().limit(MAX_LISTED).map(Place::describe).collect(Collectors.joining("\n"))
                + (places.size() > MAX_LISTED ? "\nand " + (places.size() - MAX_LISTED) + " more" : "");
    }

    private static String sentence(Obstacle obstacle) {
        return "It is not live, because " + obstacle.reason() + ".";
    }
}
