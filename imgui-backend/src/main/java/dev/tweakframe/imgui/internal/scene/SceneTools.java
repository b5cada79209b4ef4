package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.internal.scene.SceneRowMenu;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.scene.Scene;
import imgui.ImGui;
import java.util.List;

/** The scene tools of one overlay, put together. */
public final class SceneTools implements OverlayPart {
    private final Ui ui;
    private final SceneModel model;
    private final SceneView view;
    private final ToolView window;
    private volatile boolean closed;

    /** {@code ownsContext} is false for a guest, whose frames the program renders. */
    public SceneTools(Ui ui, Display display, boolean ownsContext) {
        this.ui = ui;
        model = new SceneModel(ui.workspace(), () -> display.isVisible() && !closed);
        view = new SceneView(ui, model, ownsContext);
        window = new ToolView(ui, new SceneTool(ui, model));
    }

    public Scene scene() {
        return model.scene();
    }

    /** Call it at the start of every frame, also while the overlay is hidden. */
    public void beginFrame() {
        model.beginFrame();
    }

    /** Escape ends pick mode before it closes a dialog. In a menu, an entry or a drag, it ends that first. */
    @Override
    public void takeKeys() {
        if (model.picker().isActive()
                && !ui.popup.isOpen()
                && !ui.entry.isOn()
                && !ui.isMouseDown()
                && ui.keys.pressed(Shortcuts.ESCAPE)) {
            model.picker().setActive(false);
        }
    }

    @Override
    public void draw() {
        window.draw();
        view.draw();
    }

    @Override
    public void menu() {
        window.menu();
    }

    @Override
    public void rowMenu(RowNode row) {
        List<SceneRowMenu.Item> items = model.rowMenu().itemsFor(row);
        if (!items.isEmpty()) {
            ImGui.separator();
        }
        for (int i = 0; i < items.size(); i++) {
            SceneRowMenu.Item item = items.get(i);
            if (ui.menuItem(item.label(), TextPainter.label(item.label(), "scene " + i), "", item.ticked(), true)) {
                ui.later(item.action());
            }
        }
    }

    @Override
    public void hovered(RowNode row) {
        view.hovered(row);
    }

    /** Call it after every frame, also while the overlay is hidden. */
    public void endFrame() {
        view.endFrame();
        model.endFrame();
    }

    /** Call it before the host is closed, on each thread that closes the overlay. */
    public void close() {
        closed = true;
        model.close();
        view.close();
    }
}
