package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Dialogs;
import dev.tweakframe.internal.tree.CollectedRows;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import java.util.function.Predicate;

/** The rows that the user has added to the Favourites window, from any dialogs. On the frame's thread. */
public final class Favourites {
    private final RowNode root = CollectedRows.standalone();
    private final CollectedRows collected = (CollectedRows) root.control();
    private final Dialogs dialogs;

    Favourites(Dialogs dialogs) {
        this.dialogs = dialogs;
        dialogs.keepWhile(
                dialog -> collected.contains(row -> DialogModel.of(row).topDialog() == dialog));
    }

    public RowNode root() {
        return root;
    }

    public int count() {
        return collected.count();
    }

    public boolean has(RowNode row) {
        return collected.contains(sameField(row));
    }

    public void toggle(RowNode row) {
        if (has(row)) {
            collected.removeIf(sameField(row));
            dialogs.releaseUnwanted();
        } else {
            collected.add(row, RowPaths.caption(row));
        }
    }

    public void clear() {
        collected.removeIf(row -> true);
    }

    void release(DialogModel topDialog) {
        collected.removeIf(row -> DialogModel.of(row).topDialog() == topDialog);
    }

    private static Predicate<RowNode> sameField(RowNode row) {
        return other -> DialogModel.of(other).topDialog() == DialogModel.of(row).topDialog()
                && other.path().equals(row.path());
    }
}
