package dev.tweakframe.internal.rewind;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The state after one step. Its arrays are used again for a later step. */
final class Snapshot {
    private static final int OVERHEAD = 5 * MemorySizes.HEADER;

    GraphShape shape;
    byte[] bits;

    @Nullable
    Object[] values;

    double seconds;

    /** The memory of what the next step let go of, which the history keeps alive until this snapshot goes. */
    long retained;

    Snapshot(GraphShape shape) {
        this.shape = shape;
        bits = new byte[shape.bitCount];
        values = new Object[shape.valueCount];
    }

    static long bytes(long bitCount, long valueCount) {
        return OVERHEAD + bitCount + MemorySizes.references(valueCount);
    }

    long bytes() {
        return bytes(bits.length, values.length) + retained;
    }

    /** Makes room for a state of this shape, and forgets the state that it held. */
    void reuseFor(GraphShape next) {
        shape = next;
        retained = 0;
        if (!suits(bits.length, next.bitCount)) {
            bits = new byte[next.bitCount];
        }
        if (suits(values.length, next.valueCount)) {
            Arrays.fill(values, null);
        } else {
            values = new Object[next.valueCount];
        }
    }

    private static boolean suits(int capacity, int needed) {
        return capacity >= needed && capacity - needed <= needed / 8;
    }
}
