package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.drawing.DebugDrawing;
import dev.tweakframe.internal.tree.RowNode;
import imgui.ImGui;
import imgui.ImGuiViewport;
import org.jspecify.annotations.Nullable;

/** Draws all that belongs in the scene, over the program's picture and under the dialogs. */
final class SceneView {
    private static final String TOO_MANY_VERTICES = "Some debug shapes were dropped, because this program's ImGui"
            + " renderer draws only 65,536 vertices in a window. To lift the limit, have it support and set"
            + " ImGuiBackendFlags.RendererHasVtxOffset.";

    private final Ui ui;
    private final SceneModel model;
    private final boolean usesOpenGl;
    private final SceneWindows windows;
    private final ScenePainter painter;
    private final TrailView trailView;
    private final HandleView handleView;
    private final PickView pickView;
    private Projection.Window window = new Projection.Window(0, 0, 0, 0, 1);
    private boolean drawn;
    private volatile @Nullable GlLineRenderer lineRenderer;

    /** Without {@code usesOpenGl} it draws only through ImGui, as a guest must: the program may not have drawn yet. */
    SceneView(Ui ui, SceneModel model, boolean usesOpenGl) {
        this.ui = ui;
        this.model = model;
        this.usesOpenGl = usesOpenGl;
        windows = new SceneWindows(ui);
        painter = new ScenePainter(ui);
        trailView = new TrailView(ui, model.trails(), painter);
        handleView = new HandleView(ui, model.handles(), windows);
        pickView = new PickView(ui, model, painter);
    }

    void hovered(RowNode row) {
        pickView.setHoveredRow(row);
    }

    /** Call it after the dialogs are drawn. While nothing is in the scene, it makes no call to ImGui. */
    void draw() {
        ui.placer.keepClear(0, 0, 0); // The dialog of the last frame's pick has its place by now.
        Projection projection = isInUse() ? model.project(measureWindow()) : null;
        drawn = projection != null;
        if (projection != null) {
            drawCanvas(projection);
        }
        pickView.setHoveredRow(null);
    }

    private boolean isInUse() {
        return model.hasCamera()
                && (!model.drawing().isEmpty()
                        || model.trails().count() > 0
                        || model.handles().shown() != null
                        || pickView.hasAnythingToDraw());
    }

    private void drawCanvas(Projection projection) {
        boolean takesMouse = model.picker().isActive() || handleView.isDragging();
        boolean hovered = windows.beginCanvas(
                projection.left(), projection.top(), projection.width(), projection.height(), takesMouse);
        try {
            painter.begin(projection);
            drawShapes(model.drawing(), projection);
            trailView.draw();
            boolean overHandle = handleView.draw(projection, hovered);
            pickView.draw(projection, hovered && !overHandle);
            drawHint(model.modeHint(), projection);
        } finally {
            ImGui.end();
        }
        if (painter.hasOverflowed()) {
            model.warnOnce(TOO_MANY_VERTICES);
        }
    }

    /** Draws a line of text at the bottom of the scene. */
    private void drawHint(String hint, Projection projection) {
        if (!hint.isEmpty()) {
            float width = Math.min(ui.painter.buttonWidth(hint), projection.width());
            float x = Math.round(projection.left() + (projection.width() - width) / 2);
            float y = Math.round(projection.top() + projection.height() - ui.theme.frame() - ui.theme.padding());
            ui.painter.fill(x, y, width, ui.theme.frame(), Theme.ACCENT_DEEP);
            ui.text.centered(hint, x, y, width, Theme.TEXT);
        }
    }

    private Projection.Window measureWindow() {
        ImGuiViewport main = ImGui.getMainViewport();
        float left = main.getPosX();
        float top = main.getPosY();
        float width = main.getSizeX();
        float height = main.getSizeY();
        float pixelsPerUnit = ImGui.getIO().getDisplayFramebufferScaleX();
        if (left != window.left()
                || top != window.top()
                || width != window.width()
                || height != window.height()
                || pixelsPerUnit != window.pixelsPerUnit()) {
            window = new Projection.Window(left, top, width, height, pixelsPerUnit);
        }
        return window;
    }

    private void drawShapes(DebugDrawing drawing, Projection projection) {
        if (!usesOpenGl) {
            drawing.visitLines(painter);
        } else if (!drawing.isEmpty()) {
            GlLineRenderer renderer = lineRenderer;
            if (renderer == null) {
                renderer = new GlLineRenderer();
                lineRenderer = renderer;
            }
            renderer.draw(drawing, projection, (int) window.height(), ui.theme.px(1) > 1);
        }
        drawing.visitOtherShapes(painter);
    }

    /** Call it after every frame. A drag does not outlast a frame in which the overlay was hidden. */
    void endFrame() {
        if (!drawn) {
            handleView.endDrag();
        }
        drawn = false;
    }

    /** Frees the OpenGL objects, if their context is current on this thread. */
    void close() {
        handleView.endDrag();
        GlLineRenderer renderer = lineRenderer;
        if (renderer != null && renderer.tryClose()) {
            lineRenderer = null;
        }
    }
}
