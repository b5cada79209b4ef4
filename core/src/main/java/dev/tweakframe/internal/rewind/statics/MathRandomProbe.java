package dev.tweakframe.internal.rewind.statics;

/**
 * Finds out whether a step calls {@link Math#random}. Its generator can be neither read nor set, but its algorithm is
 * specified. So the probe draws a number before and after the step, and checks that the second follows from the first.
 * A program cannot seed that generator, and so cannot depend on which numbers it gets.
 */
final class MathRandomProbe {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long ADDEND = 0xB;
    private static final int STATE_BITS = 48;

    /** A double is made of the top 26 bits of one state and the top 27 of the next. */
    private static final int HIGH_BITS = 26;

    private static final int LOW_BITS = 27;

    /** How many numbers the program may draw between two steps before the state has to be worked out anew. */
    private static final int MOST_DRAWS_SKIPPED = 1 << 16;

    private static final long UNKNOWN = -1;

    private long state = UNKNOWN;

    void beforeStep() {
        long drawn = draw();
        for (int skipped = 0; state != UNKNOWN && skipped < MOST_DRAWS_SKIPPED; skipped++) {
            if (predict() == drawn) {
                return;
            }
        }
        solve(drawn);
    }

    boolean wasUsedInStep() {
        return state != UNKNOWN && predict() != draw();
    }

    /** Tries every value of the bits that a number does not show, which takes a few milliseconds. */
    private void solve(long drawn) {
        int hidden = STATE_BITS - HIGH_BITS;
        long known = drawn >>> LOW_BITS << hidden;
        long low = drawn & ((1L << LOW_BITS) - 1);
        long following = draw();
        long second = next(known);
        for (int guess = 0; guess < 1 << hidden; guess++, second = (second + MULTIPLIER) & ((1L << STATE_BITS) - 1)) {
            if (second >>> (STATE_BITS - LOW_BITS) == low) {
                state = second;
                if (predict() == following) {
                    return;
                }
            }
        }
        state = UNKNOWN;
    }

    private long predict() {
        long first = next(state);
        state = next(first);
        return first >>> (STATE_BITS - HIGH_BITS) << LOW_BITS | state >>> (STATE_BITS - LOW_BITS);
    }

    private static long next(long state) {
        return (state * MULTIPLIER + ADDEND) & ((1L << STATE_BITS) - 1);
    }

    private static long draw() {
        return (long) (Math.random() * (1L << (HIGH_BITS + LOW_BITS)));
    }
}
