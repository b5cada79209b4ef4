package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.scene.Scene;

/** The scene tools of one overlay, put together. */
public final class SceneTools implements OverlayPart {
    private final SceneModel model;
    private final SceneView view;
    private volatile boolean closed;

    /** {@code ownsContext} is false for a guest, whose frames the program renders. */
    public SceneTools(Ui ui, Display display, boolean ownsContext) {
        model = new SceneModel(ui.workspace(), () -> display.isVisible() && !closed);
        view = new SceneView(ui, model, ownsContext);
    }

    public Scene scene() {
        return model.scene();
    }

    /** Call it at the start of every frame, also while the overlay is hidden. */
    public void beginFrame() {
        model.beginFrame();
    }

    @Override
    public void draw() {
        view.draw();
    }

    /** Call it after every frame, also while the overlay is hidden. */
    public void endFrame() {
        model.endFrame();
    }

    /** Call it before the host is closed, on each thread that closes the overlay. */
    public void close() {
        closed = true;
        view.close();
    }
}
