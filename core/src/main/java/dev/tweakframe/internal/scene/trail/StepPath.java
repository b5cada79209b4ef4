package dev.tweakframe.internal.scene.trail;

/** The positions that something had in a run of consecutive steps. It keeps the latest ones. Not thread-safe. */
final class StepPath {
    /** A little over a minute at 60 steps a second. */
    static final int CAPACITY = 4096;

    private double[] coordinates = new double[0];
    private long first;
    private long end;

    boolean isEmpty() {
        return end == first;
    }

    long first() {
        return first;
    }

    /** The step after the last one. */
    long end() {
        return end;
    }

    void clear() {
        end = first;
    }

    /** Makes this the last position. A step that does not follow on from one that is kept starts the path anew. */
    void put(long step, double x, double y, double z) {
        if (coordinates.length == 0) {
            coordinates = new double[3 * CAPACITY];
        }
        first = !isEmpty() && step >= first && step <= end ? Math.max(first, step + 1 - CAPACITY) : step;
        end = step + 1;
        int at = indexOf(step);
        coordinates[at] = x;
        coordinates[at + 1] = y;
        coordinates[at + 2] = z;
    }

    /** Replaces this path by another one's positions from some step on. */
    void copy(StepPath other, long from) {
        clear();
        for (long step = Math.max(from, other.first); step < other.end; step++) {
            int at = indexOf(step);
            put(step, other.coordinates[at], other.coordinates[at + 1], other.coordinates[at + 2]);
        }
    }

    /** Visits the pieces between two steps, both included, as far as their positions are kept. */
    void visit(long from, long to, Trails.Part part, Trails.Visitor visitor) {
        long start = Math.max(from, first);
        long last = Math.min(to, end - 1);
        for (long step = start; step < last; step++) {
            float progress = (float) (step + 1 - start) / (float) (last - start);
            visitor.piece(part, progress, coordinates, indexOf(step), indexOf(step + 1));
        }
    }

    private static int indexOf(long step) {
        return 3 * (int) (step & (CAPACITY - 1));
    }
}
