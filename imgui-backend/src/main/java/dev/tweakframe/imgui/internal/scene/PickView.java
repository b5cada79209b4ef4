package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.picking.Picker;
import dev.tweakframe.internal.tree.RowNode;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import org.jspecify.annotations.Nullable;

/** Shows what can be picked, picks it on a click, and marks the object whose row is under the pointer. */
final class PickView {
    private static final float MARK_RADIUS = 11;

    /** The picked object's dialog leaves this much room around the object, for it and its handle. */
    private static final float CLEAR_RADIUS = 100;

    /** More dots than this would hide the scene. The objects without one can still be picked. */
    private static final int MAX_DOTS = 2_000;

    private final Ui ui;
    private final SceneModel model;
    private final Picker picker;
    private final ScenePainter painter;
    private final Picker.PositionVisitor dots = this::drawDot;
    private @Nullable RowNode hoveredRow;
    private int dotCount;

    PickView(Ui ui, SceneModel model, ScenePainter painter) {
        this.ui = ui;
        this.model = model;
        this.painter = painter;
        picker = model.picker();
    }

    /** Takes the row that is under the pointer in this frame, or null. */
    void setHoveredRow(@Nullable RowNode row) {
        hoveredRow = picker.hasPositions() ? row : null;
    }

    boolean hasAnythingToDraw() {
        return picker.isActive() || hoveredRow != null;
    }

    /** {@code pointing} tells whether the pointer is in the scene, and not over a dialog or a handle. */
    void draw(Projection projection, boolean pointing) {
        if (picker.isActive()) {
            dotCount = 0;
            if (picker.findNearest(projection, ui.mouseX(), ui.mouseY(), dots) && pointing) {
                markFound();
                if (ImGui.isMouseClicked(ImGuiMouseButton.Left)) {
                    model.openFound(ui.keys.isShiftDown());
                    keepFoundInView(projection);
                }
            }
        }
        if (hoveredRow != null && picker.findOwnerOf(hoveredRow)) {
            markFound();
        }
    }

    private void keepFoundInView(Projection projection) {
        if (projection.project(picker.foundCoordinate(0), picker.foundCoordinate(1), picker.foundCoordinate(2))) {
            ui.placer.keepClear(projection.x(), projection.y(), ui.theme.px(CLEAR_RADIUS));
        }
    }

    private void drawDot(double x, double y, double z) {
        if (dotCount++ < MAX_DOTS) {
            painter.dot(x, y, z, ui.theme.px(2), Theme.BAR);
            painter.dot(x, y, z, ui.theme.px(1), Theme.TEXT);
        }
    }

    private void markFound() {
        double x = picker.foundCoordinate(0);
        double y = picker.foundCoordinate(1);
        double z = picker.foundCoordinate(2);
        float radius = ui.theme.px(MARK_RADIUS);
        painter.ring(x, y, z, radius, Theme.TEXT);
        // Below the ring, where neither a handle's axes nor the program's label of the same point are.
        painter.label(x, y, z, radius, 2 * radius, picker.foundName(), Theme.TEXT);
    }
}
