package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.MemorySizes;
import java.util.Arrays;

/** A growing list of ints. Clearing it keeps its memory. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, size + size / 2);
        }
        values[size++] = value;
    }

    public int get(int index) {
        return values[index];
    }

    public int size() {
        return size;
    }

    int removeLast() {
        return values[--size];
    }

    void clear() {
        size = 0;
    }

    long bytes() {
        return MemorySizes.ofWords(values.length);
    }
}
