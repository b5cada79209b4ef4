package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.rewind.graph.ChangeTracker;
import dev.tweakframe.internal.rewind.graph.Restorer;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectRole;
import java.nio.Buffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows how far back it is safe to go. A rewind brings back the objects that have left the graph, which does harm in two
 * cases: if one is a resource that the program has freed, or if a shared pool has given it to another owner.
 */
final class RewindSafety {
    /** For how many steps after a pooled object has left, a change to it is taken as a sign of another owner. */
    private static final int STEPS_OF_SUSPICION = 8;

    private static final long NEVER = -1;

    /** A resource, or an object of a class that shared pools hold. */
    private static final class Followed {
        final Object object;
        final ObjectRole role;
        final String place;
        int id;
        long lastSearch;
        boolean waitsInPool;
        boolean hasOtherOwner;

        /** Whether it is known to be freed, and a barrier has been set for that if one is needed. */
        boolean freed;

        /** The first step at which it is out of the graph or freed. */
        long lostAt = NEVER;

        Followed(Object object, ObjectRole role, String place) {
            this.object = object;
            this.role = role;
            this.place = place;
        }

        Class<?> type() {
            return object instanceof Buffer ? Buffer.class : object.getClass();
        }

        /** For a resource that has left the graph. */
        boolean mayBeFreed() {
            return role.isFreed() == null || isNewlyFreed();
        }

        boolean isNewlyFreed() {
            Predicate<Object> isFreed = role.isFreed();
            return !freed && isFreed != null && isFreed.test(object);
        }
    }

    private final ChangeTracker tracker;
    private final Restorer restorer;
    private final IdentityHashMap<Object, Followed> byObject = new IdentityHashMap<>();
    private final List<Followed> inGraph = new ArrayList<>();
    private final List<Followed> justLeft = new ArrayList<>();
    private final List<Followed> lost = new ArrayList<>();
    private long searches;
    private @Nullable Followed cause;
    private @Nullable Barrier barrier;

    RewindSafety(ChangeTracker tracker, Restorer restorer) {
        this.tracker = tracker;
        this.restorer = restorer;
    }

    @Nullable
    Barrier barrier() {
        return barrier;
    }

    /** Whether anything is recorded that could become unsafe. */
    boolean isNeeded() {
        return !inGraph.isEmpty() || !lost.isEmpty();
    }

    void searchStarted() {
        searches++;
    }

    boolean knows(Object object) {
        return byObject.containsKey(object);
    }

    void follow(Object object, ObjectRole role, String place) {
        Followed followed = new Followed(object, role, place);
        followed.freed = followed.isNewlyFreed();
        byObject.put(object, followed);
        inGraph.add(followed);
    }

    /** Notes that a search has reached an object, if it is followed. */
    void reached(int id, boolean waitsInPool) {
        Followed followed = byObject.get(tracker.table().object(id));
        if (followed != null) {
            followed.lastSearch = searches;
            followed.waitsInPool = waitsInPool;
        }
    }

    void left(int id) {
        Followed followed = byObject.get(tracker.table().object(id));
        if (followed != null) {
            followed.id = id;
            followed.hasOtherOwner = followed.waitsInPool || tracker.refersToUnknownObject(id);
            justLeft.add(followed);
        }
    }

    /** Takes in a step that has been captured, in place of any earlier one of that number or higher. */
    void stepCaptured(long step, long oldest) {
        for (int i = lost.size() - 1; i >= 0; i--) {
            if (lost.get(i).lostAt >= step || lost.get(i).lostAt <= oldest || isClearedOfSuspicion(lost.get(i), step)) {
                lost.remove(i);
            }
        }
        for (int i = 0; i < justLeft.size(); i++) {
            justLeft.get(i).lostAt = step;
            lost.add(justLeft.get(i));
        }
        justLeft.clear();
        forgetUnreached();
        for (int i = 0; i < inGraph.size(); i++) {
            Followed each = inGraph.get(i);
            if (each.isNewlyFreed()) {
                Followed freed = new Followed(each.object, each.role, each.place);
                freed.lostAt = step;
                lost.add(freed);
                each.freed = true;
            }
        }
        cause = null;
        raiseBarrier(true);
        barrier = cause == null ? null : barrier;
    }

    private void forgetUnreached() {
        for (int i = inGraph.size() - 1; i >= 0; i--) {
            if (inGraph.get(i).lastSearch != searches) {
                byObject.remove(inGraph.get(i).object);
                Collections.swap(inGraph, i, inGraph.size() - 1);
                inGraph.remove(inGraph.size() - 1);
            }
        }
    }

    private boolean isClearedOfSuspicion(Followed each, long step) {
        return !each.role.isResource()
                && (isInGraph(each) || (!each.hasOtherOwner && step - each.lostAt > STEPS_OF_SUSPICION));
    }

    private boolean isInGraph(Followed each) {
        return tracker.table().find(each.object) != ObjectIds.NULL;
    }

    /** {@code atNewestStep} says whether the table tells which objects the program still has in the graph. */
    private void raiseBarrier(boolean atNewestStep) {
        for (int i = 0; i < lost.size(); i++) {
            Followed each = lost.get(i);
            boolean unsafe;
            if (!each.role.isResource()) {
                each.hasOtherOwner |= !isInGraph(each) && restorer.membersDiffer(each.id);
                unsafe = each.hasOtherOwner;
            } else {
                unsafe = each.role.isFreed() != null ? each.isNewlyFreed() : atNewestStep && !isInGraph(each);
            }
            if (unsafe && (cause == null || each.lostAt > cause.lostAt)) {
                cause = each;
            }
        }
        if (cause != null && (barrier == null || barrier.step() != cause.lostAt)) {
            boolean inDoubt = cause.role.isResource() && cause.role.isFreed() == null;
            barrier = new Barrier(
                    cause.lostAt, describe(cause, "in step " + cause.lostAt), inDoubt ? cause.type() : null);
        }
    }

    /**
     * Takes in what a capture beside the history has found.
     *
     * @return why no recorded step is safe any more, if something was lost since the last one
     */
    @Nullable
    String sideStateCaptured() {
        Optional<Followed> unsafe = Stream.concat(
                        justLeft.stream()
                                .filter(each -> each.role.isResource() ? each.mayBeFreed() : each.hasOtherOwner),
                        inGraph.stream().filter(each -> each.lastSearch == searches && each.isNewlyFreed()))
                .findFirst();
        justLeft.clear();
        raiseBarrier(false);
        return unsafe.map(each -> describe(each, "since the last step")).orElse(null);
    }

    /** A restore changes objects that have left, so from then on a change to one is no sign of another owner. */
    void beforeRestore() {
        lost.removeIf(each -> !each.role.isResource() && !each.hasOtherOwner);
    }

    /** Ignores what has left the graph in the last capture, which was of a state that does not count. */
    void forgetDepartures() {
        justLeft.clear();
    }

    /**
     * Notes the resources that the last capture found in the graph.
     *
     * @return says, after a later capture, why one of them must not be brought back; null if all may
     */
    Supplier<@Nullable String> guardResources() {
        List<Followed> resources = inGraph.stream()
                .filter(each -> each.role.isResource() && each.lastSearch == searches && !each.isNewlyFreed())
                .toList();
        return () -> resources.stream()
                .filter(each -> each.lastSearch != searches ? each.mayBeFreed() : each.isNewlyFreed())
                .findFirst()
                .map(each -> describe(each, "in those steps"))
                .orElse(null);
    }

    private static String describe(Followed each, String when) {
        Class<?> type = each.type();
        String name = MemberLookup.label(type);
        if (!each.role.isResource()) {
            return "A shared pool gave one " + name + " to something that is not recorded " + when
                    + ", so going further would give it two owners. Record the other user of the pool too.";
        }
        String what = "The " + (type == Buffer.class ? "direct buffer" : name) + " in " + each.place;
        return each.role.isFreed() != null
                ? what + " went out of use " + when + ", and has been freed."
                : what + " left the recorded objects " + when + ", and may have been freed. If such an object can be"
                        + " used again, say so with keep.safeToRestore(" + name + ".class).";
    }
}
