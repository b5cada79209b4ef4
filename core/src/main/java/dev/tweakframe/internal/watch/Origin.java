package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import org.jspecify.annotations.Nullable;

/**
 * Where a watched value lives.
 *
 * @param target the row that the watch was made from; null if the program made it
 */
record Origin(Slot place, @Nullable Target target) {
    /** Asked of every visible row in every frame, so it must not allocate, as comparing the places of elements would. */
    boolean isShownBy(Node row) {
        if (place instanceof MemberSlot && place.isSamePlace(row.declared().slot())) {
            return true;
        }
        return target != null
                && isIn(DialogModel.of(row).family())
                && target.row().path().equals(row.path())
                && target.belongsTo(row);
    }

    boolean isIn(DialogModel family) {
        return target != null && DialogModel.of(target.row()).family() == family;
    }
}
