package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.IndexedAccess;
import org.jspecify.annotations.Nullable;

/**
 * Filters and sorts the elements of a list, a bounded amount of work at a time. The result of one pass is shown while the
 * next is under way, and passes use the same arrays again, so a frame costs the same however long the list is.
 */
final class RowOrder {
    /** The elements that a pass has kept, with their indexes and sort keys. {@code order} lists their positions as sorted. */
    private static final class Pass {
        @Nullable
        Object[] elements = new Object[0];

        @Nullable
        String[] texts = new String[0];

        double[] numbers = new double[0];
        int[] indexes = new int[0];
        int[] order = new int[0];
        int count;

        void reset(int capacity) {
            count = 0;
            if (capacity > elements.length) {
                int size = capacity + capacity / 4;
                elements = new Object[size];
                texts = new String[size];
                numbers = new double[size];
                indexes = new int[size];
                order = new int[size];
            }
        }
    }

    private final RowFilter.Condition filter;
    private final @Nullable MemberPath sortKey;
    private final int direction;
    private Pass shown = new Pass();
    private Pass next = new Pass();
    private boolean hasResult;

    private int toScan;
    private int scanned;

    // A bottom-up merge sort that can stop anywhere: runs of runLength are merged from next.order into merged.
    private int[] merged = new int[0];
    private int runLength;
    private int out;
    private int left;
    private int right;

    RowOrder(RowFilter.Condition filter, @Nullable MemberPath sortKey, boolean descending) {
        this.filter = filter;
        this.sortKey = sortKey;
        direction = descending ? -1 : 1;
    }

    boolean hasResult() {
        return hasResult;
    }

    int count() {
        return shown.count;
    }

    @Nullable
    Object element(int line) {
        return shown.elements[shown.order[line]];
    }

    /** The index that an element had in its list when the pass came by. */
    int index(int line) {
        return shown.indexes[shown.order[line]];
    }

    /** Does up to so many units of work, and returns whether that has finished a pass. */
    boolean advance(Object list, int budget) {
        IndexedAccess access = TableElements.accessTo(list);
        if (scanned == 0) {
            toScan = access.size(list);
            next.reset(toScan);
            runLength = 1;
            out = 0;
        }
        toScan = Math.min(toScan, access.size(list));
        int work = 0;
        for (; work < budget && scanned < toScan; work++) {
            scan(TableElements.elementAt(list, scanned), scanned++);
        }
        for (; work < budget && !isSorted(); work++) {
            mergeOne();
        }
        if (scanned < toScan || !isSorted()) {
            return false;
        }
        Pass finished = next;
        next = shown;
        shown = finished;
        scanned = 0;
        hasResult = true;
        return true;
    }

    private void scan(@Nullable Object element, int index) {
        if (filter.test(element, index)) {
            int position = next.count++;
            next.elements[position] = element;
            next.indexes[position] = index;
            next.order[position] = position;
            if (sortKey != null) {
                next.numbers[position] = sortKey.number(element);
                next.texts[position] = sortKey.type() == String.class ? sortKey.text(element) : null;
            }
        }
    }

    private boolean isSorted() {
        return sortKey == null || runLength >= next.count;
    }

    private void mergeOne() {
        int start = out - out % (2 * runLength);
        int middle = Math.min(start + runLength, next.count);
        int end = Math.min(middle + runLength, next.count);
        if (out == start) {
            left = start;
            right = middle;
            merged = merged.length == next.order.length ? merged : new int[next.order.length];
        }
        boolean takeLeft = right == end || (left < middle && compare(next.order[left], next.order[right]) <= 0);
        merged[out++] = next.order[takeLeft ? left++ : right++];
        if (out == next.count) {
            int[] sorted = merged;
            merged = next.order;
            next.order = sorted;
            runLength *= 2;
            out = 0;
        }
    }

    private int compare(int a, int b) {
        String first = next.texts[a];
        String second = next.texts[b];
        if (first != null && second != null) {
            return direction * first.compareToIgnoreCase(second);
        }
        return first != null ? -1 : second != null ? 1 : direction * Double.compare(next.numbers[a], next.numbers[b]);
    }
}
