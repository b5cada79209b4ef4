package dev.tweakframe.internal.table;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.dialog.PendingEdits;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.inspect.Container;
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

    private static final int FRAMES_BETWEEN_CHECKS = 15;

    /** On average, since each check reads the whole list within one frame. */
    private static final int CHECKED_PER_FRAME = 500;

    private final RowNode list;
    private final TableElements elements;
    private final Set<Object> selected = Collections.newSetFromMap(new IdentityHashMap<>());
    private Edit.@Nullable SetValue toShare;
    private int framesSinceCheck;

    TableSelection(RowNode list, TableElements elements) {
        this.list = list;
        this.elements = elements;
    }

    int count() {
        return selected.size();
    }

    boolean has(@Nullable Object element) {
        return !selected.isEmpty() && selected.contains(element);
    }

    void set(@Nullable Object element, boolean wanted) {
        if (!wanted) {
            selected.remove(element);
        } else if (element != null && selected.size() < MAX_COUNT) {
            selected.add(element);
        }
    }

    void clear() {
        selected.clear();
    }

    /** Call it in each frame. The longer the list, the more seldom it looks for selected elements that have left. */
    void dropRemovedNowAndThen() {
        if (selected.isEmpty()
                || toShare != null
                || ++framesSinceCheck < Math.max(FRAMES_BETWEEN_CHECKS, elements.size() / CHECKED_PER_FRAME)) {
            return;
        }
        framesSinceCheck = 0;
        int present = 0;
        for (int i = 0; i < elements.size(); i++) {
            present += has(elements.get(i)) ? 1 : 0;
        }
        if (present < count()) {
            List<@Nullable Object> kept = IntStream.range(0, elements.size())
                    .mapToObj(elements::get)
                    .filter(this::has)
                    .toList();
            clear();
            kept.forEach(element -> set(element, true));
        }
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
        if (edit == null || (dragging && count() > MAX_FOLLOWING_A_DRAG)) {
            return;
        }
        toShare = null;
        list.refreshFromRoot();
        RowNode source = Objects.requireNonNull(elementRowOf(edit.row()));
        String path = RowPaths.below(source, edit.row());
        int sourceIndex = elements.isCopy() && source.control() instanceof Container object
                ? elements.indexNear(source.index(), object.held())
                : CollectionChanges.indexOf(source);
        List<Edit.SetValue> edits = new ArrayList<>();
        List<Integer> indexes = IntStream.range(0, elements.size())
                .filter(i -> i == sourceIndex || has(elements.get(i)))
                .boxed()
                .toList();
        for (int index : indexes) {
            RowNode element = index == sourceIndex ? null : elements.newRow(index);
            RowNode cell = element == null ? null : new PathResolver(element).find(path);
            if (cell != null && cell.control().getClass() == edit.control().getClass() && cell.lockReason() == null) {
                edits.add(new Edit.SetValue(EditTarget.of(cell), edit.value()));
            }
        }
        DialogModel.of(list).pendingEdits().proposeAlso(edits, edit.target());
        // An edit replaces a record, and its copy is to stay selected.
        indexes.forEach(index -> set(elements.get(index), true));
    }

    boolean hasEditToShare() {
        return toShare != null;
    }
}
