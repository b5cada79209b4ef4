package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.handle.HandleDrag;
import dev.tweakframe.internal.scene.handle.SceneHandle;
import dev.tweakframe.internal.scene.handle.SceneHandles;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.extension.imguizmo.flag.Operation;
import imgui.flag.ImGuiMouseButton;
import org.jspecify.annotations.Nullable;

/** Draws the handle that is shown, and turns a drag of it into edits. */
final class HandleView {
    private static final float AXIS_PIXELS = 84;
    private static final float GRAB_PIXELS = 6;
    private static final float PIXELS_TO_START = 2;
    private static final int HALO = 0x38FFFFFF;
    private static final int HOVERED_HALO = 0x90FFFFFF;

    /** What lasts from the press to the release. The camera and the layout stay as they were at the press. */
    private static final class Drag {
        final SceneHandle handle;
        final HandleDrag edits;
        final HandlePart part;
        final float pressX;
        final float pressY;
        boolean grabbed;
        boolean moving;
        double radians;

        Drag(SceneHandle handle, HandleDrag edits, HandlePart part, float pressX, float pressY) {
            this.handle = handle;
            this.edits = edits;
            this.part = part;
            this.pressX = pressX;
            this.pressY = pressY;
        }
    }

    private final Ui ui;
    private final SceneHandles handles;
    private final SceneWindows windows;
    private final HandleCamera camera = new HandleCamera();
    private final HandleLayout layout = new HandleLayout(camera);
    private final Gizmo gizmo = new Gizmo(camera);
    private final float[] edges = new float[4];
    private final double[] motion = new double[3];
    private @Nullable Drag drag;

    HandleView(Ui ui, SceneHandles handles, SceneWindows windows) {
        this.ui = ui;
        this.handles = handles;
        this.windows = windows;
    }

    boolean isDragging() {
        return drag != null;
    }

    /**
     * Draws on the canvas, which must be the current window. Tells whether the pointer is the handle's.
     *
     * @param overCanvas whether the canvas takes the mouse and the pointer is over it
     */
    boolean draw(Projection projection, boolean overCanvas) {
        long canvas = ui.painter.list().ptr;
        if (drag != null) {
            follow(drag, canvas);
            return true;
        }
        SceneHandle handle = handles.refreshShown();
        if (handle == null || !camera.aim(projection, handle, ui.theme.px(AXIS_PIXELS))) {
            return false;
        }
        layout.layOut(handle);
        gizmo.reset(handle);
        long hoveredWindow = coverParts(projection, overCanvas ? canvas : 0);
        HandlePart hovered = hoveredWindow == 0 ? null : nearestPart();
        if (hovered != null && ImGui.isMouseClicked(ImGuiMouseButton.Left)) {
            press(handle, hovered, hoveredWindow);
        } else if (layout.operations() != 0) {
            for (int i = 0; i < layout.count(); i++) {
                drawHalo(layout.part(i), layout.part(i) == hovered);
            }
            gizmo.draw(canvas, layout.operations());
        }
        return hovered != null;
    }

    /** Takes the mouse over every part. Returns the draw list of the window under the pointer if that is on a part. */
    private long coverParts(Projection projection, long hoveredCanvas) {
        long hovered = 0;
        int index = 0;
        for (int p = 0; p < layout.count(); p++) {
            HandlePart part = layout.part(p);
            for (int r = 0; r < part.rectangleCount(); r++) {
                part.rectangle(r, ui.theme.px(part.shape() == HandlePart.Shape.LINE ? GRAB_PIXELS : 1), edges);
                float left = Math.max(edges[0], projection.left());
                float top = Math.max(edges[1], projection.top());
                float right = Math.min(edges[2], projection.left() + projection.width());
                float bottom = Math.min(edges[3], projection.top() + projection.height());
                if (right > left && bottom > top) {
                    long window = windows.cover(index++, left, top, right - left, bottom - top);
                    boolean inside =
                            ui.mouseX() >= left && ui.mouseX() < right && ui.mouseY() >= top && ui.mouseY() < bottom;
                    hovered = window != 0 ? window : hovered == 0 && inside ? hoveredCanvas : hovered;
                }
            }
        }
        ui.painter.enterWindow();
        return hovered;
    }

    private HandlePart nearestPart() {
        HandlePart nearest = layout.part(0);
        double best = Double.POSITIVE_INFINITY;
        for (int i = 0; i < layout.count(); i++) {
            double distance = layout.part(i).distanceTo(ui.mouseX(), ui.mouseY());
            if (distance < best) {
                best = distance;
                nearest = layout.part(i);
            }
        }
        return nearest;
    }

    /** Lightens the ground under a part. ImGuizmo's colours are dark, and its binding cannot change them. */
    private void drawHalo(HandlePart part, boolean hovered) {
        if (!hovered && part.shape() == HandlePart.Shape.AREA) {
            return;
        }
        for (int i = 0; i < part.count(); i++) {
            // ImGui moves ImGuizmo's lines by half a pixel.
            ui.painter.list().pathLineTo(part.x(i) + 0.5f, part.y(i) + 0.5f);
        }
        if (part.shape() == HandlePart.Shape.AREA) {
            ui.painter.list().pathFillConvex(HOVERED_HALO);
        } else {
            ui.painter.list().pathStroke(hovered ? HOVERED_HALO : HALO, 0, ui.theme.px(hovered ? 9 : 6));
        }
    }

    private void press(SceneHandle handle, HandlePart part, long window) {
        HandleDrag edits = handles.beginDrag(handle);
        if (edits != null) {
            drag = new Drag(handle, edits, part, ui.mouseX(), ui.mouseY());
            drag.grabbed = gizmo.grab(window, part);
        }
    }

    private void follow(Drag current, long canvas) {
        ImGui.setWindowFocus(); // Or a dialog would get the focus, and with it Escape.
        if (ui.keys.pressed(Shortcuts.ESCAPE)) {
            current.edits.cancel();
            endDrag();
            return;
        }
        boolean valid = current.handle == handles.shown() && current.edits.isValid();
        if (valid && !current.grabbed) {
            current.grabbed = gizmo.grab(canvas, current.part);
        }
        if (valid && current.grabbed && ImGui.isMousePosValid()) {
            float dx = ui.mouseX() - current.pressX;
            float dy = ui.mouseY() - current.pressY;
            current.moving |= Math.hypot(dx, dy) >= ui.theme.px(PIXELS_TO_START);
            HandlePart part = current.part;
            gizmo.manipulate(canvas, part.operation(), part.grabX() + dx, part.grabY() + dy);
            if (current.moving) {
                edit(current);
            }
        }
        if (!valid || !ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            endDrag();
        }
    }

    private void edit(Drag current) {
        ImGuiIO io = ImGui.getIO();
        boolean snaps = handles.snaps(io.getKeyCtrl() || io.getKeySuper());
        switch (current.handle.kind().motion()) {
            case MOVE -> {
                gizmo.readOffset(motion);
                if (current.part.operation() == Operation.TRANSLATE) {
                    camera.flatten(motion, current.handle.dimensions() == 2);
                }
                current.edits.move(motion, camera.pixelSize(), snaps);
                gizmo.writeOffset(motion);
            }
            case SCALE -> {
                gizmo.readScale(motion);
                current.edits.scale(motion, snaps);
            }
            case ROTATE -> {
                // Adding the change keeps count of whole turns.
                current.radians +=
                        Math.IEEEremainder(gizmo.readAngle(current.part.axis) - current.radians, 2 * Math.PI);
                current.edits.rotate(current.part.axis, current.radians, snaps);
            }
        }
    }

    /** Ends the drag, if there is one, and keeps its edits. It needs no ImGui context. */
    void endDrag() {
        if (drag != null) {
            drag = null;
            gizmo.release();
        }
    }
}
