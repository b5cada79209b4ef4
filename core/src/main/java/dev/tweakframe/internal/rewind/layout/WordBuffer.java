package dev.tweakframe.internal.rewind.layout;

import java.util.Arrays;

/** Room for the words of whichever object is being read. It is used again for the next one. */
public final class WordBuffer {
    private int[] words = new int[256];

    public int[] words() {
        return words;
    }

    /** Returns the words, with room for at least so many. What was in them is kept. */
    public int[] withRoomFor(int count) {
        if (count > words.length) {
            words = Arrays.copyOf(words, count + Math.min(count / 2, 1 << 16));
        }
        return words;
    }

    public long bytes() {
        return MemorySizes.ofWords(words.length);
    }
}
