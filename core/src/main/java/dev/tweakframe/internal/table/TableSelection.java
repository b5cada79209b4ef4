package dev.tweakframe.internal.table;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.PendingEdits;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The selected elements of a table. An edit of one of them is made to the others too, as the same entry of the history. */
final class TableSelection implements PendingEdits.Observer {
    static final int MAX_COUNT = 10_000;

    /** With more selected than this, the others get a dragged value only when the drag ends. */
    private static final int MAX_FOLLOWING_A_DRAG = 100;

    private final RowNode list;
    private final Set<Object> elements = Collections.newSetFromMap(new IdentityHashMap<>());
    private Edit.@Nullable SetValue toShare;

    TableSelection(RowNode list) {
        this.list = list;
    }

    int count() {
        return elements.size();
    }

    boolean has(@Nullable Object element) {
        return !elements.isEmpty() && elements.contains(element);
    }

    void set(@Nullable Object element, boolean selected) {
        if (!selected) {
            elements.remove(element);
        } else if (element != null && elements.size() < MAX_COUNT) {
            elements.add(element);
        }
    }

    void clear() {
        elements.clear();
    }

    @Override
    public void proposed(Edit.SetValue edit) {
        RowNode element = elementRowOf(edit.row());
        if (element != null && element.control() instanceof Container object && has(object.held())) {
            toShare = edit;
        }
    }

    @Override
    public void cancelled(EditTarget gesture) {
        toShare = toShare != null && toShare.target() == gesture ? null : toShare;
    }

    private @Nullable RowNode elementRowOf(RowNode cell) {
        RowNode element = cell;
        while (element != null && element.parent() != list) {
            element = element.parent();
        }
        return element;
    }

    /** Passes the latest edit on. Call it after the frame. */
    void shareEdit(boolean dragging) {
        Edit.SetValue edit = toShare;
        if (edit == null
                || (dragging && count() > MAX_FOLLOWING_A_DRAG)
                || !(list.refreshFromRoot().control() instanceof ElementsBranch rows)) {
            return;
        }
        toShare = null;
        RowNode source = Objects.requireNonNull(elementRowOf(edit.row()));
        Object container = Objects.requireNonNull(rows.elements());

        int sourceIndex = CollectionChanges.indexOf(source);
        List<Edit.SetValue> edits = new ArrayList<>();
        List<Integer> indexes = IntStream.range(0, rows.count())
                .filter(i -> i == sourceIndex || has(Table.elementAt(container, i)))
                .boxed()
                .toList();
        for (int index : indexes) {
            RowNode cell = index == sourceIndex
                    ? null
                    : new PathResolver(list)
                            .find(PathSyntax.join(PathSyntax.index(index), RowPaths.below(source, edit.row())));
            if (cell != null && cell.control().getClass() == edit.control().getClass() && cell.lockReason() == null) {
                edits.add(new Edit.SetValue(EditTarget.of(cell), edit.value()));
            }
        }
        DialogModel.of(list).pendingEdits().proposeAlso(edits, edit.target());
        // An edit replaces a record, and its copy is to stay selected.
        indexes.forEach(index -> set(Table.elementAt(container, index), true));
    }

    boolean hasEditToShare() {
        return toShare != null;
    }
}
