package dev.tweakframe.internal.rewind.graph;

import java.util.Arrays;

/** A set of object ids, as one 32-bit mask for each {@link Page}. */
final class IdSet {
    private int[] masks = new int[16];

    boolean contains(int id) {
        return (mask(Page.numberOf(id)) & 1 << id) != 0;
    }

    /** Returns whether the id is new to the set. */
    boolean add(int id) {
        if (contains(id)) {
            return false;
        }
        flip(Page.numberOf(id), 1 << id);
        return true;
    }

    void remove(int id) {
        if (contains(id)) {
            flip(Page.numberOf(id), 1 << id);
        }
    }

    int mask(int page) {
        return page < masks.length ? masks[page] : 0;
    }

    void flip(int page, int mask) {
        if (page >= masks.length) {
            masks = Arrays.copyOf(masks, page + page / 2);
        }
        masks[page] ^= mask;
    }

    void clear() {
        Arrays.fill(masks, 0);
    }

    void copyFrom(IdSet other) {
        if (masks.length < other.masks.length) {
            masks = new int[other.masks.length];
        }
        System.arraycopy(other.masks, 0, masks, 0, other.masks.length);
        Arrays.fill(masks, other.masks.length, masks.length, 0);
    }
}
