package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.EditGestures;
import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.box.FileChooser;
import dev.tweakframe.internal.box.MessageBox;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.workspace.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a whole frame of the overlay. It reads the model and records what the user does, and acts on none of it. */
public final class OverlayView {
    private final Ui ui;
    private final Workspace workspace;
    private final EditGestures gestures;
    private final OverlayParts parts = OverlayParts.of();
    private final MenuBarView menuBar;
    private final NoticeView notices;
    private final ViewCache<DialogModel, DialogView> dialogs;
    private final ViewCache<MessageBox, BoxView> boxes;
    private final ViewCache<FileChooser, FileView> choosers;
    private @Nullable BoxView modal;

    public OverlayView(Ui ui) {
        this.ui = ui;
        workspace = ui.workspace();
        gestures = new EditGestures(ui);
        menuBar = new MenuBarView(ui, parts.parts());
        notices = new NoticeView(ui);
        dialogs = new ViewCache<>(dialog -> new DialogView(ui, dialog, this::rowsOf));
        boxes = new ViewCache<>(box -> new BoxView(ui, box));
        choosers = new ViewCache<>(chooser -> new FileView(ui, chooser));
    }

    /** Adds a part, with a section of its own in the Tools menu. Not while a frame is drawn. */
    public void add(OverlayPart part) {
        parts.add(part);
    }

    /** What turns a drag or a click into an edit. */
    public EditGestures gestures() {
        return gestures;
    }

    /** A view of some rows, with what the tools add to each. */
    public RowsView rowsOf(RowNode root) {
        return new RowsView(ui, gestures, parts, root);
    }

    public void draw() {
        ui.beginFrame();
        try {
            // First, so that it gets the keys and no shortcut does.
            drawModal();
            menuBar.draw();
            parts.takeKeys();
            List<DialogView> open = dialogs.of(workspace.openDialogs());
            for (int i = 0; i < open.size(); i++) {
                open.get(i).draw();
            }
            parts.draw();
            drawBoxes();
            notices.draw();
            gestures.endFrame();
        } finally {
            ui.endFrame();
        }
    }

    /** Lets go of the views of dialogs that have closed, also while the overlay is hidden. */
    public void forgetClosed() {
        dialogs.retain(workspace.openDialogs());
    }

    private void drawModal() {
        List<BoxView> up = boxes.of(workspace.boxes().boxes());
        for (int i = 0; i < up.size() && modal == null; i++) {
            modal = up.get(i).box().kind() == MessageBox.Kind.BLOCKING_ERROR ? up.get(i) : null;
        }
        if (modal != null && !modal.drawModal(up.contains(modal))) {
            modal = null;
        }
    }

    private void drawBoxes() {
        List<FileView> files = choosers.of(workspace.boxes().choosers());
        for (int i = 0; i < files.size(); i++) {
            files.get(i).draw();
        }
        List<BoxView> up = boxes.of(workspace.boxes().boxes());
        for (int i = 0; i < up.size(); i++) {
            if (up.get(i).box().kind() != MessageBox.Kind.BLOCKING_ERROR) {
                up.get(i).draw();
            }
        }
    }
}
