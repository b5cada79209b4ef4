package dev.tweakframe.internal.rewind;

import java.util.ArrayDeque;
import java.util.Deque;

/** The snapshots of consecutive steps, within a number of steps and of bytes. It is never empty. */
final class SnapshotBuffer {
    /** Setting aside more snapshots than this would take a noticeable moment. */
    private static final int MAX_SET_ASIDE = 1 << 16;

    private final int maxSteps;
    private final long budget;
    private final Deque<Snapshot> kept;
    private final Deque<Snapshot> spare = new ArrayDeque<>();
    private long oldest;
    private long snapshotBytes;

    /** Sets the memory aside at once, so that no step allocates while the history fills. */
    SnapshotBuffer(Snapshot first, long step, int maxSteps, long budget) {
        this.maxSteps = maxSteps;
        this.budget = budget;
        oldest = step;
        long fitting = (budget - first.shape.bytes) / first.bytes() - 1;
        int spares = (int) Math.min(Math.min(maxSteps, MAX_SET_ASIDE), fitting);
        kept = new ArrayDeque<>(spares + 2);
        kept.add(first);
        for (int i = 0; i < spares; i++) {
            spare.add(new Snapshot(first.shape));
        }
        snapshotBytes = first.bytes() * (spares + 1);
    }

    long oldest() {
        return oldest;
    }

    long newest() {
        return oldest + kept.size() - 1;
    }

    long bytes() {
        return snapshotBytes + last().shape.bytes;
    }

    Snapshot last() {
        return kept.getLast();
    }

    Snapshot at(long step) {
        return kept.stream().skip(step - oldest).findFirst().orElseThrow();
    }

    /** Hands out a snapshot to fill, which is the oldest one once the history is full. */
    Snapshot take() {
        GraphShape shape = last().shape;
        boolean full = kept.size() > maxSteps || bytes() + Snapshot.bytes(shape.bitCount, shape.valueCount) > budget;
        if (spare.isEmpty() && !(full && kept.size() > 1)) {
            return new Snapshot(shape);
        }
        Snapshot snapshot = release();
        snapshot.reuseFor(shape);
        return snapshot;
    }

    /** Appends a step. The one before it is charged with what it alone now keeps alive. */
    void add(Snapshot snapshot, long retainedByPrevious) {
        setRetained(retainedByPrevious);
        kept.add(snapshot);
        snapshotBytes += snapshot.bytes();
        while (bytes() > budget && (kept.size() > 1 || !spare.isEmpty())) {
            release();
        }
        while (kept.size() - 1 > maxSteps) {
            dropOldest();
        }
    }

    void dropAfter(long step) {
        if (step >= newest()) {
            return;
        }
        GraphShape current = at(step).shape;
        while (newest() > step) {
            Snapshot dropped = kept.removeLast();
            snapshotBytes -= dropped.bytes();
            dropped.reuseFor(current);
            snapshotBytes += dropped.bytes();
            spare.add(dropped);
        }
        setRetained(0);
    }

    private void setRetained(long bytes) {
        snapshotBytes += bytes - last().retained;
        last().retained = bytes;
    }

    private Snapshot release() {
        if (spare.isEmpty()) {
            return dropOldest();
        }
        Snapshot released = spare.remove();
        snapshotBytes -= released.bytes();
        return released;
    }

    private Snapshot dropOldest() {
        Snapshot dropped = kept.removeFirst();
        oldest++;
        snapshotBytes -= dropped.bytes();
        return dropped;
    }
}
