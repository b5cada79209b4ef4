package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import org.jspecify.annotations.Nullable;

/**
 * Where a watched value lives.
 *
 * @param target the row that the watch was made from; null if the program made it
 */
record WatchOrigin(Slot place, @Nullable EditTarget target) {
    /** Asked of every visible row in every frame, so it must not allocate, as comparing the places of elements would. */
    boolean isShownBy(RowNode row) {
        if (place instanceof MemberSlot && place.isSamePlace(row.declared().slot())) {
            return true;
        }
        return target != null
                && isIn(DialogModel.of(row).topDialog())
                && target.row().path().equals(row.path())
                && target.belongsTo(row);
    }

    boolean isIn(DialogModel topDialog) {
        return target != null && DialogModel.of(target.row()).topDialog() == topDialog;
    }
}
