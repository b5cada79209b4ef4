package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.spec.Spec;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The dialog of an object that the user has picked. */
record PickedDialog(Dialogs dialogs, PositionSet set, Object object) {
    /** Opens or raises the dialog, and returns the row of the object's position if there is one. */
    @Nullable
    RowNode open() {
        RowNode row = findRow();
        if (row == null) {
            return positionUnder(
                    dialogs.inspect(Handles.open(Spec.inspect(object))).root());
        }
        if (!(row.control() instanceof Container)) {
            // A vector has no dialog of its own.
            DialogModel.of(row).reveal(row);
            return row;
        }
        if (row.isRoot()) {
            DialogModel.of(row).raise();
            return positionUnder(row);
        }
        dialogs.openSub(row);
        return positionUnder(dialogs.all().stream()
                .map(DialogModel::root)
                .filter(root -> root.declared().slot().read() == object)
                .findFirst()
                .orElse(row));
    }

    private @Nullable RowNode findRow() {
        RowNode declaredIn = set.row();
        RowNode row = declaredIn != null && DialogModel.of(declaredIn).isOpen()
                ? RowFinder.find(List.of(declaredIn), object)
                : null;
        return row != null
                ? row
                : RowFinder.find(dialogs.all().stream().map(DialogModel::root).toList(), object);
    }

    private @Nullable RowNode positionUnder(RowNode owner) {
        return new PathResolver(owner).find(set.path().text());
    }
}
