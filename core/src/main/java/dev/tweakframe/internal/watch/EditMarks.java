package dev.tweakframe.internal.watch;

import java.util.ArrayList;
import java.util.List;

/** The latest edits and the steps at which they were made. Safe from any thread. */
public final class EditMarks {
    private static final int CAPACITY = 200;

    /** An edit that was made after the step numbered {@code tick}. */
    public record Mark(long tick, String label) {}

    private volatile List<Mark> marks = List.of();

    /** Oldest first. The list never changes, so it can be drawn while another thread adds a mark. */
    public List<Mark> all() {
        return marks;
    }

    public synchronized void add(long tick, String label) {
        List<Mark> next = new ArrayList<>(marks.subList(marks.size() < CAPACITY ? 0 : 1, marks.size()));
        next.add(new Mark(tick, label));
        marks = List.copyOf(next);
    }

    synchronized void dropAfter(long tick) {
        marks = marks.stream().filter(mark -> mark.tick() <= tick).toList();
    }
}
