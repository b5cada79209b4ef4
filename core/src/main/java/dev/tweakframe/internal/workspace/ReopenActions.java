package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.dialog.ClosedDialog;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.menu.MenuModel;
import java.util.List;

/** The commands that reopen the dialogs which the user has closed. On the frame's thread. */
final class ReopenActions {
    private final Dialogs dialogs;
    private List<ClosedDialog> closed = List.of();
    private List<RowAction> actions = List.of();

    ReopenActions(Dialogs dialogs) {
        this.dialogs = dialogs;
    }

    /** The oldest first, without those that have a menu item already. It is the same list until that changes. */
    @SuppressWarnings("ReferenceEquality") // the list is replaced when it changes
    List<RowAction> current(MenuModel menu) {
        if (closed != dialogs.closedByUser()) {
            closed = dialogs.closedByUser();
            actions = closed.stream()
                    .filter(dialog -> !menu.hasDialogItem(dialog.key()))
                    .map(dialog -> new RowAction("Reopen " + dialog.title(), true, () -> dialogs.reopen(dialog.key())))
                    .toList();
        }
        return actions;
    }
}
