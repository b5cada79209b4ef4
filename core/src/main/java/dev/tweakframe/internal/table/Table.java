package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.NumberFields;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ObjectBranch;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.FlagsControl;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A list of like objects, with a line for each and a column for each of their values. On the frame's thread. */
public final class Table {
    public static final int MAX_COLUMNS = 64;

    /** How many elements are read or compared in a frame: while the user waits for a result, and to keep one up to date. */
    private static final int FIRST_PASS_BUDGET = 50_000;

    private static final int REFRESH_BUDGET = 2_000;
    private static final int FRAMES_BETWEEN_PASSES = 20;

    /** How far an element is looked for once it has left the index at which the last pass saw it. */
    private static final int MAX_DRIFT = 512;

    private static final int CACHED_ROWS = 256;

    /** The lines stay frozen for so many frames after the user lets go, since a click takes effect only then. */
    private static final int FROZEN_FRAMES = 3;

    /**
     * One value of each element.
     *
     * @param segments the path from an element to the value: its member, or a member of a vector that has no editor
     * @param members the members along that path
     * @param components the names of the value's components, if it is a vector with an editor
     * @param width how many numbers a cell shows side by side
     */
    public record Column(String label, List<String> segments, List<Field> members, List<String> components, int width) {
        private Column inside(RowNode row, Field member) {
            return new Column(
                    row.label() + "." + label,
                    List.of(row.declared().segment(), segments.get(0)),
                    List.of(member, members.get(0)),
                    components,
                    width);
        }
    }

    private final RowNode list;
    private final TableSelection selection;
    private final @Nullable RowNode[] elementRows = new RowNode[CACHED_ROWS];
    private final int[] lineOfRow = new int[CACHED_ROWS];
    private int frozenFrames;
    private @Nullable Control shownControl;
    private List<Column> columns = List.of();

    private String filterText = "";
    private String problem = "";
    private int sortColumn = -1;
    private boolean descending;

    /** Null while the lines are simply the elements. */
    private @Nullable RowOrder order;

    private int framesSincePass;

    public Table(RowNode row) {
        list = row.detachedCopy(row.declared(), row.index());
        selection = new TableSelection(list);
        DialogModel.of(list).pendingEdits().addObserver(selection);
    }

    /** Whether a row is an array or a random-access list whose first element is an object with values. */
    public static boolean suits(RowNode row) {
        return !columnsOf(row).isEmpty();
    }

    private static List<Column> columnsOf(RowNode list) {
        if (list.failure() != null
                || !(list.control() instanceof ElementsBranch rows)
                || rows.count() == 0
                || !isIndexed(rows)) {
            return List.of();
        }
        RowNode first = new PathResolver(list).find(PathSyntax.index(0));
        return first != null && first.control() instanceof ObjectBranch object
                ? valueColumns(object).limit(MAX_COLUMNS).toList()
                : List.of();
    }

    private static boolean isIndexed(ElementsBranch rows) {
        return rows.elements() instanceof Object[]
                || (rows.elements() instanceof List && rows.elements() instanceof RandomAccess);
    }

    private static Stream<Column> valueColumns(Group group) {
        return group.children().stream().map(RowNode::refresh).flatMap(row -> {
            Field member = row.declared().attributes().get(Attribute.MEMBER);
            if (!row.hasSegment() && row.control() instanceof Group inner) {
                return valueColumns(inner);
            }
            if (member != null
                    && row.control() instanceof ObjectBranch vector
                    && NumberFields.isVector(vector.held())) {
                return valueColumns(vector).map(column -> column.inside(row, member));
            }
            if (member == null
                    || !(row.control() instanceof ValueControl control)
                    || control.isSecret()
                    || control instanceof FlagsControl
                    || row.customControl() != null) {
                return Stream.empty();
            }
            List<String> segments = List.of(row.declared().segment());
            return Stream.of(
                    control instanceof VectorControl vector
                            ? new Column(
                                    row.label(),
                                    segments,
                                    List.of(member),
                                    vector.names(),
                                    vector.shown().size() + (vector.isColor() ? 1 : 0))
                            : new Column(row.label(), segments, List.of(member), List.of(), 1));
        });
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

    public List<Column> columns() {
        return columns;
    }

    /** Whether the table's dialog can still be used. */
    public boolean isAlive() {
        return DialogModel.of(list).topDialog().isAlive();
    }

    /** Reads the list. While the user is {@code busy} with the mouse or an entry, each line keeps its element. */
    public void update(boolean busy) {
        frozenFrames = busy ? FROZEN_FRAMES : Math.max(0, frozenFrames - 1);
        list.refreshFromRoot();
        if (list.control() != shownControl || columns.isEmpty()) {
            shownControl = list.control();
            Arrays.fill(elementRows, null);
            List<Column> found = columnsOf(list);
            columns = found.isEmpty() ? columns : found;
            sortColumn = Math.min(sortColumn, columns.size() - 1);
        }
        Object elements = elements();
        if (order != null
                && elements != null
                && (!order.hasResult() || (frozenFrames == 0 && framesSincePass++ >= FRAMES_BETWEEN_PASSES))) {
            try {
                framesSincePass = order.advance(
                                elements, accessTo(elements), order.hasResult() ? REFRESH_BUDGET : FIRST_PASS_BUDGET)
                        ? 0
                        : framesSincePass;
            } catch (RuntimeException changedByAnotherThread) {
                reorder();
            }
        }
    }

    private @Nullable Object elements() {
        return list.failure() == null && list.control() instanceof ElementsBranch rows && isIndexed(rows)
                ? rows.elements()
                : null;
    }

    private static IndexedAccess accessTo(Object elements) {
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

    /** The number of elements in the list. */
    public int size() {
        return elements() != null && list.control() instanceof ElementsBranch rows ? rows.count() : 0;
    }

    /** The number of lines that pass the filter. */
    public int lineCount() {
        return order == null ? size() : order.count();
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
        if (index < 0 || !(list.control() instanceof ElementsBranch rows)) {
            return null;
        }
        int cached = line % CACHED_ROWS;
        RowNode row = elementRows[cached];
        if (row == null || row.index() != index) {
            row = newRow(rows, index);
            elementRows[cached] = row;
        }
        lineOfRow[cached] = line;
        return row == null ? null : row.refresh();
    }

    private @Nullable RowNode newRow(ElementsBranch rows, int index) {
        RowNode row = rows.find(PathSyntax.index(index));
        return row != null && row.declared().slot() instanceof ElementSlot slot
                ? list.child(row.declared().with(new LineSlot(slot, () -> frozenFrames > 0)), index)
                : null;
    }

    private @Nullable RowNode frozenRow(int line) {
        return frozenFrames > 0 && lineOfRow[line % CACHED_ROWS] == line ? elementRows[line % CACHED_ROWS] : null;
    }

    private int indexAt(int line) {
        RowNode frozen = frozenRow(line);
        if (frozen != null && frozen.declared().slot() instanceof LineSlot slot) {
            return frozen.refresh().failure() == null ? slot.index() : -1;
        }
        Object elements = elements();
        if (elements == null || order == null) {
            return elements != null && line < size() ? line : -1;
        }
        Object element = order.element(line);
        int seenAt = order.index(line);
        if (Records.isRecord(element)) {
            return seenAt < size() ? seenAt : -1; // An edit replaces a record, so it is known by its index.
        }
        return indexNear(elements, seenAt, element);
    }

    /** The index of an element that was last seen at another, or -1. */
    static int indexNear(Object elements, int seenAt, @Nullable Object element) {
        int size = accessTo(elements).size(elements);
        for (int attempt = 0; attempt <= 2 * MAX_DRIFT; attempt++) {
            int index = seenAt + (attempt % 2 == 0 ? attempt / 2 : -(attempt + 1) / 2);
            if (index >= 0 && index < size && elementAt(elements, index) == element) {
                return index;
            }
        }
        return -1;
    }

    /** A value of an element's row, freshly read; null if the element is of a class that lacks it. */
    public @Nullable RowNode cell(RowNode element, int column) {
        List<String> segments = columns.get(column).segments();
        RowNode cell = element;
        for (int i = 0; cell != null && i < segments.size(); i++) {
            RowNode member = cell.failure() == null && cell.control() instanceof ObjectBranch object
                    ? object.findListed(segments.get(i))
                    : null;
            cell = member == null ? null : member.refresh();
        }
        return cell != null && cell.control() instanceof ValueControl ? cell : null;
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
        Predicate<@Nullable Object> filter = element -> true;
        problem = "";
        try {
            filter = filterText.isBlank() ? filter : RowFilter.parse(filterText, columns);
        } catch (Refusal refusal) {
            problem = refusal.reason();
        }
        boolean plain = sortColumn < 0 && (filterText.isBlank() || !problem.isEmpty());
        order = plain
                ? null
                : new RowOrder(
                        filter, sortColumn < 0 ? null : MemberPath.toSortBy(columns.get(sortColumn)), descending);
    }

    public int selectedCount() {
        return selection.count();
    }

    public boolean isSelected(RowNode element) {
        return element.control() instanceof Container object && selection.has(object.held());
    }

    /** Selects or deselects the lines from one to another, both included. */
    public void select(int from, int to, boolean selected) {
        Object elements = elements();
        int last = Math.min(Math.max(from, to), lineCount() - 1);
        for (int line = Math.min(from, to); elements != null && line <= last; line++) {
            int index = indexAt(line);
            if (selected && selection.count() == TableSelection.MAX_COUNT) {
                DialogModel.of(list).notice("At most " + TableSelection.MAX_COUNT + " lines can be selected");
                return;
            }
            selection.set(index < 0 ? null : elementAt(elements, index), selected);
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
