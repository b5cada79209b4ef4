package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.AccessorSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.Control;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A container of like objects, with a line for each and a column for each of their values. On the frame's thread. */
public final class Table {
    public static final int MAX_COLUMNS = 64;

    /** How many elements are read or compared in a frame: while the user waits for a result, and to keep one up to date. */
    private static final int FIRST_PASS_BUDGET = 50_000;

    private static final int REFRESH_BUDGET = 2_000;
    private static final int FRAMES_BETWEEN_PASSES = 20;

    private static final int CACHED_ROWS = 256;

    /** The lines stay frozen for so many frames after the user lets go, since a click takes effect only then. */
    private static final int FROZEN_FRAMES = 3;

    /** The slot of a line whose element has left. Reading it fails, so an edit that is under way there is dropped. */
    private static final Slot REMOVED = AccessorSlot.of(
            Object.class,
            () -> {
                throw Refusal.gone();
            },
            null);

    private final RowNode list;
    private final TableElements elements;
    private final TableSelection selection;
    private final @Nullable RowNode[] elementRows = new RowNode[CACHED_ROWS];
    private final @Nullable Object[] copiedElementOfRow = new Object[CACHED_ROWS];
    private final int[] lineOfRow = new int[CACHED_ROWS];
    private int frozenFrames;
    private @Nullable Control shownControl;
    private Columns columns = Columns.NONE;

    private String filterText = "";
    private String problem = "";
    private int sortColumn = -1;
    private boolean descending;

    /** Null while the lines are simply the elements. */
    private @Nullable RowOrder order;

    private int framesSincePass;

    public Table(RowNode row) {
        list = row.detachedCopy(row.declared(), row.index());
        list.setOpen(false); // Or its rows would follow an iteration of their own, and not the table's copy.
        elements = new TableElements(list);
        selection = new TableSelection(list, elements);
        DialogModel.of(list).pendingEdits().addObserver(selection);
    }

    /** Whether a row is an array, a collection or a map of objects with values, or of entities. */
    public static boolean suits(RowNode row) {
        return row.control() instanceof ElementsBranch branch
                && !branch.isEntity()
                && !columnsOf(TableElements.sampleOf(row)).all().isEmpty();
    }

    private static Columns columnsOf(TableElements elements) {
        try {
            return Columns.of(elements);
        } catch (RuntimeException changedByAnotherThread) {
            return Columns.NONE;
        }
    }

    public RowNode row() {
        return list;
    }

    /** Whether this is the table of a row, which may have been made anew since the table was opened. */
    public boolean shows(RowNode row) {
        return row.owner() == list.owner() && row.path().equals(list.path());
    }

    public String title() {
        return DialogModel.of(list).topDialog().title()
                + (list.path().isEmpty() ? "" : " › " + DialogModel.captionOf(list)) + " (table)";
    }

    public List<String> headings() {
        return columns.headings();
    }

    /** How many numbers the cells of a column show side by side. */
    public int numbersIn(int column) {
        return columns.all().get(column).width();
    }

    /** Whether the table's dialog can still be used. */
    public boolean isAlive() {
        return DialogModel.of(list).topDialog().isAlive();
    }

    /** Reads the list. While the user is {@code busy} with the mouse or an entry, each line keeps its element. */
    public void update(boolean busy) {
        frozenFrames = busy ? FROZEN_FRAMES : Math.max(0, frozenFrames - 1);
        list.refreshFromRoot();
        if (elements.update(frozenFrames > 0) && frozenFrames > 0) {
            endRowsOfRemovedElements();
        }
        selection.dropRemovedNowAndThen();
        if (list.control() != shownControl || headings().isEmpty()) {
            shownControl = list.control();
            Arrays.fill(elementRows, null);
            Columns found = columnsOf(elements);
            columns = found.all().isEmpty() ? columns : found;
            sortColumn = Math.min(sortColumn, headings().size() - 1);
        }
        Object indexed = elements.indexed();
        if (order != null
                && indexed != null
                && (!order.hasResult() || (frozenFrames == 0 && framesSincePass++ >= FRAMES_BETWEEN_PASSES))) {
            try {
                framesSincePass = order.advance(indexed, order.hasResult() ? REFRESH_BUDGET : FIRST_PASS_BUDGET)
                        ? 0
                        : framesSincePass;
            } catch (RuntimeException changedByAnotherThread) {
                reorder();
            }
        }
    }

    /** The row of a copied element would go on showing it, and would take an edit. */
    private void endRowsOfRemovedElements() {
        for (int i = 0; i < CACHED_ROWS; i++) {
            RowNode row = elementRows[i];
            if (row != null
                    && copiedElementOfRow[i] != null
                    && elements.indexNear(row.index(), copiedElementOfRow[i]) < 0) {
                row.redeclare(row.declared().with(REMOVED));
                copiedElementOfRow[i] = null;
            }
        }
    }

    /** The number of elements in the container. */
    public int size() {
        return elements.total();
    }

    /** Whether the lines are called by the keys of a map, which need more room than an index. */
    public boolean hasKeys() {
        return elements.hasKeys();
    }

    /** The number of lines that pass the filter. */
    public int lineCount() {
        return order == null ? elements.size() : order.count();
    }

    public boolean isWorking() {
        return order != null && !order.hasResult();
    }

    /** The row of a line's element, freshly read; null if that has left the list. */
    public @Nullable RowNode rowAt(int line) {
        RowNode frozen = frozenRow(line);
        if (frozen != null) {
            return frozen.refresh().failure() == null ? frozen : null;
        }
        int index = indexAt(line);
        if (index < 0) {
            return null;
        }
        int cached = line % CACHED_ROWS;
        RowNode row = elementRows[cached];
        // The row of a list reads whatever is at its index, but that of a copied element stays with the element.
        Object copied = elements.isCopy() ? elements.get(index) : null;
        if (row == null || row.index() != index || copiedElementOfRow[cached] != copied) {
            row = newRow(index);
            elementRows[cached] = row;
            copiedElementOfRow[cached] = copied;
        }
        lineOfRow[cached] = line;
        return row == null ? null : row.refresh();
    }

    private @Nullable RowNode newRow(int index) {
        RowNode row = elements.newRow(index);
        if (row != null && !elements.isCopy() && row.declared().slot() instanceof ElementSlot slot) {
            return list.child(row.declared().with(new LineSlot(slot, () -> frozenFrames > 0)), index);
        } else if (row != null) {
            row.setOpen(true); // An entity's row has rows for its components only while it is open.
        }
        return row;
    }

    private @Nullable RowNode frozenRow(int line) {
        return frozenFrames > 0 && lineOfRow[line % CACHED_ROWS] == line ? elementRows[line % CACHED_ROWS] : null;
    }

    private int indexAt(int line) {
        RowNode frozen = frozenRow(line);
        if (frozen != null && frozen.declared().slot() instanceof LineSlot slot) {
            return frozen.refresh().failure() == null ? slot.index() : -1;
        } else if (frozen != null) {
            return frozen.failure() == null
                    ? elements.indexNear(frozen.index(), copiedElementOfRow[line % CACHED_ROWS])
                    : -1;
        } else if (order == null) {
            return line < elements.size() ? line : -1;
        }
        Object element = order.element(line);
        int seenAt = order.index(line);
        if (Records.isRecord(element)) {
            return seenAt < elements.size() ? seenAt : -1; // An edit replaces a record, so it is known by its index.
        }
        return elements.indexNear(seenAt, element);
    }

    /** A value of an element's row, freshly read; null if the element lacks it. */
    public @Nullable RowNode cell(RowNode element, int column) {
        return columns.all().get(column).cellOf(element);
    }

    public int sortColumn() {
        return sortColumn;
    }

    public boolean isDescending() {
        return descending;
    }

    /** Sorts by a column: upwards, on the second call downwards, and on the third not at all. */
    public void sortBy(int column) {
        boolean same = column == sortColumn;
        sortColumn = same && descending ? -1 : column;
        descending = same && !descending;
        reorder();
    }

    /** Shows only the elements that pass conditions such as {@code life < 10}. Others are no longer selected. */
    public void filter(String text) {
        filterText = text;
        selection.clear();
        reorder();
    }

    /** What is wrong with the filter; else empty. */
    public String problem() {
        return problem;
    }

    private void reorder() {
        Arrays.fill(elementRows, null);
        RowFilter.Condition filter = RowFilter.ANY;
        problem = "";
        try {
            filter = filterText.isBlank() ? filter : RowFilter.parse(filterText, columns, elements);
        } catch (Refusal refusal) {
            problem = refusal.reason();
        }
        boolean plain = sortColumn < 0 && (filterText.isBlank() || !problem.isEmpty());
        order = plain
                ? null
                : new RowOrder(filter, sortColumn < 0 ? null : MemberPath.toSortBy(columns, sortColumn), descending);
    }

    public int selectedCount() {
        return selection.count();
    }

    public boolean isSelected(RowNode element) {
        return element.control() instanceof Container object && selection.has(object.held());
    }

    /** Selects or deselects the lines from one to another, both included. */
    public void select(int from, int to, boolean selected) {
        int last = Math.min(Math.max(from, to), lineCount() - 1);
        for (int line = Math.min(from, to); line <= last; line++) {
            int index = indexAt(line);
            if (selected && selection.count() == TableSelection.MAX_COUNT) {
                DialogModel.of(list).notice("At most " + TableSelection.MAX_COUNT + " lines can be selected");
                return;
            }
            selection.set(index < 0 ? null : elements.get(index), selected);
        }
    }

    public void clearSelection() {
        selection.clear();
    }

    public boolean hasEditToShare() {
        return selection.hasEditToShare();
    }

    /** Makes the latest edit of a selected line to the other selected ones. Call it after the frame. */
    public void shareEdit(boolean dragging) {
        selection.shareEdit(dragging);
    }

    public void close() {
        DialogModel.of(list).pendingEdits().removeObserver(selection);
    }
}
