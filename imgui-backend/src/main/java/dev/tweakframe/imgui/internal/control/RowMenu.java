package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.ImGuiClipboard;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.workspace.RowAction;
import imgui.ImGui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row's context menu. */
final class RowMenu implements Runnable {
    private final Ui ui;
    private final EditGestures gestures;
    private final RowDecorator decorator;
    private final RowNode node;
    private final DialogModel dialog;
    private final boolean editable;
    private final List<RowAction> resets;
    private final boolean pinned;

    // Made when the menu opens, so that they apply to the element that was clicked even if it moves.
    private final List<RowAction> structureChanges;
    private final @Nullable EditTarget pasteTarget;

    RowMenu(Ui ui, EditGestures gestures, RowDecorator decorator, RowNode node, boolean editable) {
        this.ui = ui;
        this.gestures = gestures;
        this.decorator = decorator;
        this.node = node;
        this.editable = editable;
        dialog = DialogModel.of(node);
        resets = RowAction.resets(ui.workspace(), node);
        pinned = ui.workspace().favourites().has(node);
        pasteTarget = editable && node.control() instanceof ValueControl ? gestures.targetOf(node) : null;
        structureChanges = RowAction.structureChanges(node);
    }

    @Override
    public void run() {
        if (!dialog.topDialog().isAlive()) {
            ui.popup.close();
            return;
        }
        resets.forEach(this::item);
        if (node.hasSegment()) {
            ImGui.separator();
            fieldItems();
        }
        if (!structureChanges.isEmpty()) {
            ImGui.separator();
            structureChanges.forEach(this::item);
        }
        decorator.rowMenu(node);
    }

    private void item(RowAction action) {
        if (ui.menuItem(action.label(), action.enabled())) {
            ui.later(action.action());
        }
    }

    private void fieldItems() {
        if (node.control() instanceof ValueControl value) {
            if (ui.menuItem("Copy", !value.isSecret() && node.failure() == null)) {
                ImGuiClipboard.write(value.format(value.read()));
            }
            if (ui.menuItem("Paste", pasteTarget != null && editable)) {
                String text = ImGuiClipboard.read();
                if (text.isEmpty()) {
                    ui.notice("Nothing was pasted: the clipboard holds no text.");
                } else {
                    gestures.propose(pasteTarget, text, () -> value.parse(text));
                }
            }
        }
        if (ui.menuItem("Copy path", true)) {
            ImGuiClipboard.write(node.path());
        }
        if (ui.menuItem(pinned ? "Unpin" : "Pin to favourites", true)) {
            ui.later(() -> ui.workspace().favourites().toggle(node));
        }
        if (node.control() instanceof Container && ui.menuItem(ContainerRenderer.OPEN_HINT, true)) {
            ContainerRenderer.openInWindow(ui, node);
        }
    }
}
