package dev.tweakframe.internal.workspace;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayList;
import java.util.List;

/** An item of a row's context menu. It runs after the frame. */
public record RowAction(String label, boolean enabled, Runnable action) {

    /** The items that take back the tweaks of a row and of its dialog. */
    public static List<RowAction> resets(Workspace workspace, RowNode row) {
        DialogModel dialog = DialogModel.of(row);
        RowAction ofDialog = reset(workspace.tweaks(), "Reset dialog", dialog.root(), dialog.title());
        return row.isRoot()
                ? List.of(ofDialog)
                : List.of(reset(workspace.tweaks(), "Reset", row, row.label()), ofDialog);
    }

    private static RowAction reset(Tweaks tweaks, String label, RowNode row, String name) {
        List<TweakRecord> inside = tweaks.under(row);
        return new RowAction(label, !inside.isEmpty(), () -> tweaks.reset(inside, "Reset " + name));
    }

    /** The items that move or remove what a row shows. They stay with the element that it shows now. */
    public static List<RowAction> structureChanges(RowNode row) {
        List<RowAction> actions = new ArrayList<>();
        RowNode parent = row.enclosing();
        if (parent != null && row.failure() == null && parent.control() instanceof ElementsBranch elements) {
            int index = CollectionChanges.indexOf(row);
            if (CollectionChanges.canReorder(parent) && index > 0) {
                actions.add(change("Move up", parent, CollectionChanges.move(parent, row, -1)));
            }
            if (CollectionChanges.canReorder(parent) && index < elements.count() - 1) {
                actions.add(change("Move down", parent, CollectionChanges.move(parent, row, 1)));
            }
            if (CollectionChanges.canResize(parent)) {
                actions.add(change("Remove", parent, CollectionChanges.remove(parent, row)));
            }
        }
        return actions;
    }

    private static RowAction change(String label, RowNode row, CollectionChange change) {
        return new RowAction(
                label, true, () -> DialogModel.of(row).pendingEdits().propose(EditTarget.of(row), "", () -> change));
    }
}
