package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.IteratedBranch;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * The elements of a table, by index. An array or a random-access list is read where it is. Any other collection, and a
 * map, can only be iterated, so the table works on a copy that is made again now and then.
 */
final class TableElements {
    /** A copy is made within one frame, since a collection that changes in every frame would end a longer iteration. */
    private static final int MOST_COPIED = 20_000;

    private static final int FRAMES_BETWEEN_COPIES = 15;

    /**
     * How far an element is looked for once it has left the index at which it was last seen. It may have gone far: an
     * unordered list fills a gap with its last element.
     */
    private static final int MAX_DRIFT = 4096;

    private final RowNode container;

    /** What the iterator gave: elements, or a map's entries. */
    private final List<@Nullable Object> copiedItems = new ArrayList<>();

    private final List<@Nullable Object> copiedElements = new ArrayList<>();
    private @Nullable IteratedBranch copiedFrom;
    private int sizeWhenCopied;
    private int framesSinceCopy;

    TableElements(RowNode container) {
        this.container = container;
    }

    /**
     * Call it after the container's row was refreshed. Returns whether it has made a new copy. While the user is {@code
     * editing}, a change of size makes one at once, so that no edit goes to an element that has left.
     */
    boolean update(boolean editing) {
        IteratedBranch branch = iteratedBranch();
        boolean due = branch != null
                && (++framesSinceCopy >= FRAMES_BETWEEN_COPIES || (editing && branch.count() != sizeWhenCopied));
        if (due || branch != copiedFrom) {
            copy(branch, MOST_COPIED);
        }
        return due;
    }

    /** Only the first elements of a container, which is enough to tell whether it has columns. */
    static TableElements sampleOf(RowNode container) {
        TableElements sample = new TableElements(container);
        sample.copy(sample.iteratedBranch(), Columns.SAMPLE_SIZE);
        return sample;
    }

    private @Nullable IteratedBranch iteratedBranch() {
        return container.failure() == null && container.control() instanceof IteratedBranch branch ? branch : null;
    }

    private void copy(@Nullable IteratedBranch branch, int most) {
        copiedFrom = branch;
        framesSinceCopy = 0;
        copiedItems.clear();
        copiedElements.clear();
        if (branch == null) {
            return;
        }
        sizeWhenCopied = branch.count();
        try {
            branch.forEachItem(most, (item, element) -> {
                copiedItems.add(item);
                copiedElements.add(element);
            });
        } catch (RuntimeException changedByAnotherThread) {
            framesSinceCopy = FRAMES_BETWEEN_COPIES;
        }
    }

    boolean isCopy() {
        return copiedFrom != null;
    }

    /** The array or the list that has the elements; null if the row no longer shows a container. */
    @Nullable
    Object indexed() {
        if (isCopy()) {
            return copiedElements;
        }
        Object elements = container.failure() == null && container.control() instanceof ElementsBranch rows
                ? rows.elements()
                : null;
        return elements instanceof Object[] || (elements instanceof List && elements instanceof RandomAccess)
                ? elements
                : null;
    }

    /** The number of elements that the table can show. */
    int size() {
        return isCopy() ? copiedElements.size() : total();
    }

    /** The number of elements in the container. */
    int total() {
        return indexed() != null && container.control() instanceof ElementsBranch rows ? rows.count() : 0;
    }

    /** Null also if another thread has shortened the list since its size was read. */
    @Nullable
    Object get(int index) {
        Object elements = indexed();
        return elements == null ? null : elementAt(elements, index);
    }

    /** The index of an element that was last seen at another, or -1. */
    int indexNear(int seenAt, @Nullable Object element) {
        Object elements = indexed();
        return elements == null ? -1 : indexNear(elements, seenAt, element);
    }

    boolean hasKeys() {
        return container.control() instanceof ElementsBranch rows && rows.elements() instanceof Map;
    }

    /** The text of an element's key; null if it is in no map. */
    @Nullable
    String keyAt(int index) {
        RowNode row = hasKeys() ? newRow(index) : null;
        return row == null ? null : row.label();
    }

    /** A row for an element, not yet read. A record in a copy has none, since an edit would have to replace it. */
    @Nullable
    RowNode newRow(int index) {
        if (copiedFrom != null) {
            return Records.isRecord(get(index)) ? null : copiedFrom.rowOf(index, copiedItems.get(index));
        }
        return indexed() != null && container.control() instanceof ElementsBranch rows
                ? rows.find(PathSyntax.index(index))
                : null;
    }

    static IndexedAccess accessTo(Object elements) {
        return Objects.requireNonNull(IndexedAccess.of(elements));
    }

    /** Null if another thread has shortened the list since its size was read. */
    static @Nullable Object elementAt(Object elements, int index) {
        try {
            return accessTo(elements).get(elements, index);
        } catch (RuntimeException changedByAnotherThread) {
            return null;
        }
    }

    /** The index of an element that was last seen at another, or -1. */
    static int indexNear(Object elements, int seenAt, @Nullable Object element) {
        int size = accessTo(elements).size(elements);
        for (int attempt = 0; attempt <= 2 * Math.min(MAX_DRIFT, Math.max(size, seenAt)); attempt++) {
            int index = seenAt + (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
            if (index >= 0 && index < size && elementAt(elements, index) == element) {
                return index;
            }
        }
        return -1;
    }
}
