package dev.tweakframe.internal.rewind.statics;

import java.math.BigInteger;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Finds out whether a step uses {@link ThreadLocalRandom}, which Kotlin's default {@code Random} does too. That
 * generator adds a constant to its seed for each number, and scrambles the seed reversibly. So the numbers drawn before
 * and after a step tell how many were drawn between. On a JDK that does it differently, the probe finds nothing.
 */
final class ThreadLocalRandomProbe {
    private static final long FIRST_INVERSE = inverse(0xff51afd7ed558ccdL);
    private static final long SECOND_INVERSE = inverse(0xc4ceb9fe1a85ec53L);

    private long seed;
    private long increment;
    private @Nullable Thread thread;

    void beforeStep() {
        long first = drawSeed();
        long second = drawSeed();
        seed = drawSeed();
        increment = seed - second;
        thread = second - first == increment ? Thread.currentThread() : null;
    }

    boolean wasUsedInStep() {
        return thread == Thread.currentThread() && drawSeed() - seed != increment;
    }

    /** Undoes the finaliser of MurmurHash3. */
    private static long drawSeed() {
        long bits = ThreadLocalRandom.current().nextLong();
        bits = (bits ^ (bits >>> 33)) * SECOND_INVERSE;
        bits = (bits ^ (bits >>> 33)) * FIRST_INVERSE;
        return bits ^ (bits >>> 33);
    }

    private static long inverse(long odd) {
        return BigInteger.valueOf(odd)
                .modInverse(BigInteger.ONE.shiftLeft(Long.SIZE))
                .longValue();
    }
}
