package dev.tweakframe.internal.scene.picking;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.spec.Spec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens the dialogs of picked objects. Each takes the place of the last, so that they do not pile up over the scene. */
public final class PickedDialogs {
    private final Dialogs dialogs;

    /** Only ever a sub-dialog, since closing one of those loses neither undo entries nor tweaks. */
    private @Nullable DialogModel openedLast;

    public PickedDialogs(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** Opens or raises an object's dialog, and returns the row of the object's position if there is one. */
    public @Nullable RowNode open(PositionSet set, Object object, boolean keepPrevious) {
        if (!keepPrevious) {
            closePreviousUnlessItShows(object);
        }
        RowNode row = findRow(set, object);
        if (row != null && !(row.control() instanceof Container)) {
            DialogModel.of(row).reveal(row); // A vector has no dialog of its own.
            return row;
        }
        RowNode owner = row == null
                ? dialogs.inspect(Handles.open(Spec.inspect(object))).root()
                : openFrom(row, object);
        return new PathResolver(owner).find(set.path().text());
    }

    private void closePreviousUnlessItShows(Object object) {
        DialogModel previous = openedLast;
        if (previous != null
                && !shows(previous, object)
                && previous.withSubDialogs().size() == 1
                && previous.pendingEdits().pendingCount() == 0) {
            previous.close();
            openedLast = null;
        }
    }

    private static boolean shows(DialogModel dialog, Object object) {
        return dialog.root().declared().slot().read() == object;
    }

    private @Nullable RowNode findRow(PositionSet set, Object object) {
        RowNode declaredIn = set.row();
        RowNode row = declaredIn != null && DialogModel.of(declaredIn).isOpen()
                ? RowFinder.find(List.of(declaredIn), object)
                : null;
        return row != null
                ? row
                : RowFinder.find(dialogs.all().stream().map(DialogModel::root).toList(), object);
    }

    /** Returns the root of the object's dialog. */
    private RowNode openFrom(RowNode row, Object object) {
        if (row.isRoot()) {
            DialogModel.of(row).raise();
            return row;
        }
        List<DialogModel> before = dialogs.all();
        dialogs.openSub(row);
        DialogModel dialog = dialogs.all().stream()
                .filter(each -> shows(each, object))
                .findFirst()
                .orElse(null);
        if (dialog != null && !before.contains(dialog)) {
            openedLast = dialog;
        }
        return dialog == null ? row : dialog.root();
    }

    public void release(DialogModel topDialog) {
        if (openedLast != null && openedLast.topDialog() == topDialog) {
            openedLast = null;
        }
    }
}
