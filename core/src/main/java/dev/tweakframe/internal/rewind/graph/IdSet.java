package dev.tweakframe.internal.rewind.graph;

import java.util.Arrays;

/** A set of object ids, as one 32-bit mask for each {@link Page}. */
final class IdSet {
    /** In place of a page's number: there is no further such page. */
    static final int NO_PAGE = Integer.MAX_VALUE;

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

    /** The first page, from a given one on, that has an id in this set. Most pages of a long history have none. */
    int nextPage(int from) {
        for (int page = from; page < masks.length; page++) {
            if (masks[page] != 0) {
                return page;
            }
        }
        return NO_PAGE;
    }

    /** The first page, from a given one on, in which two sets differ. */
    int nextDifference(IdSet other, int from) {
        int common = Math.min(masks.length, other.masks.length);
        int skipped = from < common ? Arrays.mismatch(masks, from, common, other.masks, from, common) : -1;
        if (skipped >= 0) {
            return from + skipped;
        }
        return (masks.length > common ? this : other).nextPage(Math.max(from, common));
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
