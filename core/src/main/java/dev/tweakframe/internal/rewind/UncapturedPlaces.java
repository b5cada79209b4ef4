package dev.tweakframe.internal.rewind;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The places that a rewind leaves as they are, with those first that most likely make a replay differ. */
final class UncapturedPlaces {
    /** How likely a place is to make a replay differ. */
    enum Rank {
        /** A step was seen to change it, or it did not come back as it was. */
        CHANGED,
        /** The program's own code holds it, so it may well be part of the simulation. */
        HELD_BY_PROGRAM,
        /** It is deep inside an engine, or it is not known to change in a step. */
        UNLIKELY
    }

    static final int CAPACITY = 100;
    private static final String OVERFLOW = "and more: only the first " + CAPACITY + " places are listed";

    private final List<Set<String>> byRank = Stream.<Set<String>>generate(LinkedHashSet::new)
            .limit(Rank.values().length)
            .toList();
    private List<String> missedByLastRestore = List.of();
    private boolean changed;

    /** Returns whether the line is new. */
    boolean add(Rank rank, String place, String reason) {
        Set<String> lines = linesOf(rank);
        boolean added = lines.size() <= CAPACITY && lines.add(place + ": " + reason);
        changed |= added;
        return added;
    }

    @SuppressWarnings("EnumOrdinal") // The order of the ranks is the order of the list.
    private Set<String> linesOf(Rank rank) {
        return byRank.get(rank.ordinal());
    }

    void clear() {
        byRank.forEach(Set::clear);
        missedByLastRestore = List.of();
        changed = true;
    }

    void setMissedByLastRestore(List<String> lines) {
        changed |= !lines.equals(missedByLastRestore);
        missedByLastRestore = lines;
    }

    /** Returns whether {@link #lines} has changed since the last call. */
    boolean takeChanged() {
        boolean had = changed;
        changed = false;
        return had;
    }

    List<String> lines() {
        List<String> all = new ArrayList<>();
        byRank.forEach(all::addAll);
        all.addAll(linesOf(Rank.CHANGED).size(), missedByLastRestore);
        Stream<String> overflow = all.size() > CAPACITY ? Stream.of(OVERFLOW) : Stream.empty();
        return Stream.concat(all.stream().limit(CAPACITY), overflow).toList();
    }
}
