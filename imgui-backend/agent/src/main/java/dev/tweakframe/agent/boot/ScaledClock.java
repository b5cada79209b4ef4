package dev.tweakframe.agent.boot;

import java.util.concurrent.locks.StampedLock;
import java.util.function.LongSupplier;

/** Follows another clock at a rate that can change. It never jumps or runs backwards at a change, on any thread. */
final class ScaledClock {
    private final LongSupplier source;
    private final StampedLock lock = new StampedLock();
    private volatile boolean changed;

    // The two clocks' readings at the last change of the rate.
    private long sourceAtChange;
    private long ownAtChange;
    private double rate = 1;

    ScaledClock(LongSupplier source) {
        this.source = source;
    }

    /** Whether the rate has ever been other than 1. */
    boolean isChanged() {
        return changed;
    }

    long read() {
        long stamp = lock.tryOptimisticRead();
        long own = ownAt(source.getAsLong());
        if (lock.validate(stamp)) {
            return own;
        }
        stamp = lock.readLock();
        try {
            return ownAt(source.getAsLong());
        } finally {
            lock.unlockRead(stamp);
        }
    }

    void rate(double factor) {
        long stamp = lock.writeLock();
        try {
            long now = source.getAsLong();
            ownAtChange = ownAt(now);
            sourceAtChange = now;
            rate = factor;
            if (factor != 1) {
                changed = true;
            }
        } finally {
            lock.unlockWrite(stamp);
        }
    }

    private long ownAt(long now) {
        long elapsed = now - sourceAtChange;
        return ownAtChange + (rate == 1 ? elapsed : (long) (elapsed * rate));
    }
}
