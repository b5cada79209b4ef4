package dev.tweakframe.internal.rewind.layout;

import java.util.Arrays;
import java.util.BitSet;

/** The bits of a {@link BitSet}. */
final class BitSetContents implements Contents {
    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        BitSet bits = (BitSet) target;
        int count = bits.length() / Integer.SIZE + 1;
        int[] words = buffer.withRoomFor(count);
        Arrays.fill(words, 0, count, 0);
        for (int bit = bits.nextSetBit(0); bit >= 0; bit = bits.nextSetBit(bit + 1)) {
            words[bit / Integer.SIZE] |= 1 << bit;
        }
        return count;
    }

    @Override
    public void write(Object target, int[] words, ObjectIds ids) {
        BitSet bits = (BitSet) target;
        bits.clear();
        for (int word = 0; word < words.length; word++) {
            for (int left = words[word]; left != 0; left &= left - 1) {
                bits.set(word * Integer.SIZE + Integer.numberOfTrailingZeros(left));
            }
        }
    }

    @Override
    public long bytesOf(Object target) {
        return MemorySizes.ARRAY_HEADER + (long) ((BitSet) target).size() / Byte.SIZE;
    }
}
