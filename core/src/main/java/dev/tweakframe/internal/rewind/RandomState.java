package dev.tweakframe.internal.rewind;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Random;

/**
 * The state of a {@link Random}, by specified behaviour only: its serialized form gives the state without drawing a
 * number, and its algorithm is fixed, so {@code setSeed} can put the state back.
 *
 * @param spare {@code nextGaussian} makes two numbers at a time, and keeps the second for its next call
 */
record RandomState(boolean hasSpare, double spare, long seed) {
    private static final long MULTIPLIER = 0x5DEECE66DL;
    private static final long ADDEND = 0xB;
    private static final long MASK = (1L << 48) - 1;

    /** Undoes the multiplication, modulo 2 to the 48th. */
    private static final long INVERSE = 0xDFE05BCB1365L;

    private static final int DRAWS_PER_GAUSSIAN_PAIR = 4;
    private static final int MAX_DRAWS_BACK = 1 << 20;

    /** The stream ends with the three fields in order of name, and one byte that closes the object. */
    private static final int TAIL = 1 + Double.BYTES + Long.BYTES + 1;

    static RandomState of(Random random) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(128);
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(random);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        ByteBuffer tail = ByteBuffer.wrap(bytes.toByteArray(), bytes.size() - TAIL, TAIL);
        return new RandomState(tail.get() != 0, tail.getDouble(), tail.getLong());
    }

    void restore(Random random) {
        if (hasSpare && replaySpare(random)) {
            return;
        }
        random.setSeed(seed ^ MULTIPLIER);
        if (hasSpare) {
            throw new IllegalStateException("The spare Gaussian of a Random was drawn too long ago to be found again");
        }
    }

    /** Setting the seed drops the spare, so this runs the generator backwards to where the spare was made. */
    private boolean replaySpare(Random random) {
        long earlier = seed;
        for (int draws = 1; draws <= MAX_DRAWS_BACK; draws++) {
            earlier = ((earlier - ADDEND) * INVERSE) & MASK;
            if (spareAfter(earlier, random) == spare) {
                random.setSeed(earlier ^ MULTIPLIER);
                random.nextGaussian();
                for (int i = DRAWS_PER_GAUSSIAN_PAIR; i < draws; i++) {
                    random.nextInt();
                }
                return true;
            }
        }
        return false;
    }

    private static double spareAfter(long state, Random random) {
        random.setSeed(state ^ MULTIPLIER);
        random.nextGaussian();
        return random.nextGaussian();
    }
}
