package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.ImGuiClipboard;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.inspect.CollectionChanges;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import imgui.ImGui;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row's context menu. */
final class RowMenu implements Runnable {
    private final Ui ui;
    private final EditGestures gestures;
    private final RowDecorator decorator;
    private final RowNode node;
    private final DialogModel dialog;
    private final boolean editable;
    private final List<TweakRecord> own;
    private final List<TweakRecord> ofDialog;
    private final boolean pinned;

    // Worked out as the menu opens, so that they stay with the element that was clicked.
    private final Map<String, CollectionChange> reshapes = new LinkedHashMap<>();
    private final @Nullable EditTarget aim;

    RowMenu(Ui ui, EditGestures gestures, RowDecorator decorator, RowNode node, boolean editable) {
        this.ui = ui;
        this.gestures = gestures;
        this.decorator = decorator;
        this.node = node;
        this.editable = editable;
        dialog = DialogModel.of(node);
        own = ui.workspace().tweaks().under(node);
        ofDialog = ui.workspace().tweaks().under(dialog.root());
        pinned = ui.workspace().favourites().has(node);
        aim = editable && node.control() instanceof ValueControl ? gestures.targetOf(node) : null;
        RowNode parent = node.enclosing();
        if (parent != null && node.failure() == null && parent.control() instanceof ElementsBranch elements) {
            offerReshapes(parent, elements.count());
        }
    }

    private void offerReshapes(RowNode parent, int count) {
        if (CollectionChanges.canReorder(parent) && CollectionChanges.indexOf(node) > 0) {
            reshapes.put("Move up", CollectionChanges.move(parent, node, -1));
        }
        if (CollectionChanges.canReorder(parent) && CollectionChanges.indexOf(node) < count - 1) {
            reshapes.put("Move down", CollectionChanges.move(parent, node, 1));
        }
        if (CollectionChanges.canResize(parent)) {
            reshapes.put("Remove", CollectionChanges.remove(parent, node));
        }
    }

    @Override
    public void run() {
        if (!dialog.topDialog().isAlive()) {
            ui.popup.close();
            return;
        }
        Tweaks tweaks = ui.workspace().tweaks();
        if (!node.isRoot() && ui.menuItem("Reset", !own.isEmpty())) {
            ui.later(() -> tweaks.reset(own, "Reset " + node.label()));
        }
        if (ui.menuItem("Reset dialog", !ofDialog.isEmpty())) {
            ui.later(() -> tweaks.reset(ofDialog, "Reset " + dialog.title()));
        }
        if (!node.declared().segment().isEmpty()) {
            ImGui.separator();
            fieldItems();
        }
        if (!reshapes.isEmpty()) {
            ImGui.separator();
            reshapes.forEach((label, change) -> {
                if (ui.menuItem(label, true)) {
                    gestures.propose(Objects.requireNonNull(node.enclosing()), () -> change);
                }
            });
        }
        decorator.rowMenu(node);
    }

    private void fieldItems() {
        if (node.control() instanceof ValueControl value) {
            if (ui.menuItem("Copy", !value.isSecret() && node.failure() == null)) {
                ImGuiClipboard.write(value.format(value.read()));
            }
            if (ui.menuItem("Paste", aim != null && editable)) {
                String text = ImGuiClipboard.read();
                gestures.propose(aim, text, () -> value.parse(text));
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
