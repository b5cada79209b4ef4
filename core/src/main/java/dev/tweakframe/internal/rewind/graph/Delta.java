package dev.tweakframe.internal.rewind.graph;

/** Where one delta is in the log. */
final class Delta {
    long start;

    /** Its changes come first, and its births and deaths from here on. */
    long birthsAndDeathsAt;

    long end;

    /** The memory of the objects that died in it, which only the history keeps alive. */
    long deadBytes;

    Delta set(long start, long birthsAndDeathsAt, long end, long deadBytes) {
        this.start = start;
        this.birthsAndDeathsAt = birthsAndDeathsAt;
        this.end = end;
        this.deadBytes = deadBytes;
        return this;
    }

    long logBytes() {
        return (end - start) * Integer.BYTES;
    }
}
