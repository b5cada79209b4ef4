package dev.tweakframe.internal.rewind;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The places that a rewind leaves as they are. */
final class UncapturedPlaces {
    private static final int CAPACITY = 100;
    private static final String OVERFLOW = "and more: only the first " + CAPACITY + " places are listed";

    private final Set<String> lines = new LinkedHashSet<>();
    private boolean news;

    /** Returns whether the line is new. */
    boolean add(String place, String reason) {
        String line = place + ": " + reason;
        boolean added = !lines.contains(line) && lines.add(lines.size() < CAPACITY ? line : OVERFLOW);
        news |= added;
        return added;
    }

    /** Returns whether a line was added since the last call. */
    boolean takeNews() {
        boolean had = news;
        news = false;
        return had;
    }

    List<String> lines() {
        return List.copyOf(lines);
    }
}
