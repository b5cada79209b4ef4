package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.drawing.DebugDrawing;
import imgui.ImGui;
import imgui.flag.ImGuiBackendFlags;

/** Draws shapes that are given in world coordinates on the current ImGui window. */
final class ScenePainter implements DebugDrawing.Visitor {
    private static final int SHADOW = 0xB0000000;
    private static final float MAX_LABEL_WIDTH = 400;

    /**
     * A renderer without {@code RendererHasVtxOffset} addresses only 65,536 vertices in a window. Some are left for the
     * handle.
     */
    private static final int FEW_VERTICES = 60_000;

    // The most vertices that ImGui makes for each thing.
    private static final int LINE_VERTICES = 8;
    private static final int RECTANGLE_VERTICES = 4;
    private static final int CIRCLE_SEGMENTS = 20;
    private static final int MAX_LABEL_LETTERS = 1003;

    private final Ui ui;

    @SuppressWarnings("NullAway.Init") // set by begin
    private Projection projection;

    private long verticesLeft;

    ScenePainter(Ui ui) {
        this.ui = ui;
    }

    void begin(Projection projection) {
        this.projection = projection;
        verticesLeft =
                ImGui.getIO().hasBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset) ? Long.MAX_VALUE : FEW_VERTICES;
    }

    /** Whether something was left out because the program's renderer cannot draw more. */
    boolean hasOverflowed() {
        return verticesLeft < 0;
    }

    private boolean reserve(int vertices) {
        verticesLeft -= vertices;
        return verticesLeft >= 0;
    }

    @Override
    public void line(float x1, float y1, float z1, float x2, float y2, float z2, int color) {
        line(x1, y1, z1, x2, y2, z2, color, ui.theme.px(1));
    }

    void line(double x1, double y1, double z1, double x2, double y2, double z2, int color, float thickness) {
        if (projection.clip(x1, y1, z1, x2, y2, z2) && reserve(LINE_VERTICES)) {
            // ImGui moves a line by half a pixel, which is right only for whole coordinates.
            ui.painter
                    .list()
                    .addLine(
                            projection.x() - 0.5f,
                            projection.y() - 0.5f,
                            projection.endX() - 0.5f,
                            projection.endY() - 0.5f,
                            color,
                            thickness);
        }
    }

    @Override
    public void point(float x, float y, float z, int color) {
        dot(x, y, z, ui.theme.px(2), color);
    }

    /** Draws a square, which takes a tenth of the vertices of a disc. */
    void dot(double x, double y, double z, float radius, int color) {
        if (projection.project(x, y, z) && reserve(RECTANGLE_VERTICES)) {
            ui.painter.fill(
                    Math.round(projection.x() - radius),
                    Math.round(projection.y() - radius),
                    2 * radius,
                    2 * radius,
                    color);
        }
    }

    void ring(double x, double y, double z, float radius, int color) {
        if (projection.project(x, y, z) && reserve(LINE_VERTICES * CIRCLE_SEGMENTS)) {
            ui.painter
                    .list()
                    .addCircle(projection.x(), projection.y(), radius, SHADOW, CIRCLE_SEGMENTS, ui.theme.px(4));
            ui.painter.list().addCircle(projection.x(), projection.y(), radius, color, CIRCLE_SEGMENTS, ui.theme.px(2));
        }
    }

    @Override
    public void label(float x, float y, float z, String text, int color) {
        label(x, y, z, ui.theme.px(6), 0, text, color);
    }

    /** Draws a text on a dark ground, so many pixels to the right of a point and below it. */
    void label(double x, double y, double z, float across, float down, String text, int color) {
        int letters = Math.min(text.length() + 3, MAX_LABEL_LETTERS);
        if (!text.isEmpty() && projection.project(x, y, z) && reserve(RECTANGLE_VERTICES * (letters + 1))) {
            Theme theme = ui.theme;
            float ellipsis = text.indexOf('\n') < 0 ? 0 : ui.text.width("...");
            float width = Math.min(ui.text.width(text) + ellipsis, theme.px(MAX_LABEL_WIDTH));
            float left = Math.round(projection.x() + across);
            float top = Math.round(projection.y() + down - theme.frame() / 2);
            ui.painter.fill(left, top + theme.px(2), width + 2 * theme.px(3), theme.frame() - 2 * theme.px(2), SHADOW);
            ui.text.line(text, left + theme.px(3), top, width, color);
        }
    }
}
