package dev.tweakframe.internal.rewind.layout;

import java.util.Arrays;

/**
 * Reads a live object that has no recorded words to start from. The ids in the words that it gives are its own, and
 * are good until the next call of {@link #forget}.
 */
public final class LiveReader extends ObjectIds {
    private static final int[] NOTHING = {};

    private final WordBuffer buffer = new WordBuffer();
    private int count = 1;

    public LiveReader() {
        super(new Object[64]);
    }

    public int[] membersOf(Object target, ObjectLayout layout) {
        int[] words = new int[layout.width()];
        layout.readAll(target, words, 0, this);
        return words;
    }

    public int[] contentsOf(Object target, Contents contents) {
        int length = contents.read(target, NOTHING, buffer, this);
        return Arrays.copyOf(buffer.words(), length);
    }

    public void forget() {
        count = 1;
    }

    @Override
    protected int idOf(Object object) {
        if (count == objects.length) {
            objects = Arrays.copyOf(objects, 2 * count);
        }
        objects[count] = object;
        return count++;
    }
}
