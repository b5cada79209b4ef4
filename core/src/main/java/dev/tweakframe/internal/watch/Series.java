package dev.tweakframe.internal.watch;

/**
 * The latest samples of one number, by tick. One thread writes and any may read: a reader that races with the writer
 * can at worst take a new sample for the oldest one, for one frame.
 */
public final class Series {
    /** About nine minutes at 60 steps a second. */
    public static final int CAPACITY = 1 << 15;

    private final double[] samples = new double[CAPACITY];
    private volatile long first;
    private volatile long end;

    public long first() {
        return first;
    }

    /** The tick after the last sample. */
    public long end() {
        return end;
    }

    public boolean isEmpty() {
        return end <= first;
    }

    public boolean has(long tick) {
        return tick >= first && tick < end;
    }

    /** NaN where there is no sample. */
    public double at(long tick) {
        return has(tick) ? unchecked(tick) : Double.NaN;
    }

    double unchecked(long tick) {
        return samples[(int) tick & (CAPACITY - 1)];
    }

    /** Makes this the last sample: one for an earlier tick drops those after it, as the steps after a rewind must. */
    public void put(long tick, double value) {
        boolean joins = tick >= first && tick <= end;
        long start = joins ? Math.max(first, tick + 1 - CAPACITY) : tick;
        first = start;
        samples[(int) tick & (CAPACITY - 1)] = value;
        end = tick + 1;
    }

    void clear() {
        end = 0;
        first = 0;
    }
}
