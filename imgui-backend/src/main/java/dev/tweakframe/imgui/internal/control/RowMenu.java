package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Clip;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.history.Tweaked;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.inspect.Reshapes;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
import imgui.ImGui;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A row's context menu. */
final class RowMenu implements Runnable {
    private final Ui ui;
    private final Gestures gestures;
    private final RowExtras extras;
    private final Node node;
    private final DialogModel dialog;
    private final boolean editable;
    private final List<Tweaked> own;
    private final List<Tweaked> ofDialog;
    private final boolean pinned;

    // Worked out as the menu opens, so that they stay with the element that was clicked.
    private final Map<String, Reshape> reshapes = new LinkedHashMap<>();
    private final @Nullable Target aim;

    RowMenu(Ui ui, Gestures gestures, RowExtras extras, Node node, boolean editable) {
        this.ui = ui;
        this.gestures = gestures;
        this.extras = extras;
        this.node = node;
        this.editable = editable;
        dialog = DialogModel.of(node);
        own = ui.workspace().tweaks().under(node);
        ofDialog = ui.workspace().tweaks().under(dialog.root());
        pinned = ui.workspace().favourites().has(node);
        aim = editable && node.control() instanceof Value ? gestures.targetOf(node) : null;
        Node parent = node.enclosing();
        if (parent != null && node.failure() == null && parent.control() instanceof ElementsBranch elements) {
            offerReshapes(parent, elements.count());
        }
    }

    private void offerReshapes(Node parent, int count) {
        if (Reshapes.canReorder(parent) && Reshapes.indexOf(node) > 0) {
            reshapes.put("Move up", Reshapes.move(parent, node, -1));
        }
        if (Reshapes.canReorder(parent) && Reshapes.indexOf(node) < count - 1) {
            reshapes.put("Move down", Reshapes.move(parent, node, 1));
        }
        if (Reshapes.canResize(parent)) {
            reshapes.put("Remove", Reshapes.remove(parent, node));
        }
    }

    @Override
    public void run() {
        if (!dialog.family().isAlive()) {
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
        if (!node.declared().step().isEmpty()) {
            ImGui.separator();
            fieldItems();
        }
        if (!reshapes.isEmpty()) {
            ImGui.separator();
            reshapes.forEach((label, reshape) -> {
                if (ui.menuItem(label, true)) {
                    gestures.propose(Objects.requireNonNull(node.enclosing()), () -> reshape);
                }
            });
        }
        extras.rowMenu(node);
    }

    private void fieldItems() {
        if (node.control() instanceof Value value) {
            if (ui.menuItem("Copy", !value.isSecret() && node.failure() == null)) {
                Clip.write(value.format(value.read()));
            }
            if (ui.menuItem("Paste", aim != null && editable)) {
                String text = Clip.read();
                gestures.propose(aim, text, () -> value.parse(text));
            }
        }
        if (ui.menuItem("Copy path", true)) {
            Clip.write(node.path());
        }
        if (ui.menuItem(pinned ? "Unpin" : "Pin to favourites", true)) {
            ui.later(() -> ui.workspace().favourites().toggle(node));
        }
        if (node.control() instanceof Container && ui.menuItem(ContainerLook.OPEN_HINT, true)) {
            ContainerLook.openInWindow(ui, node);
        }
    }
}
