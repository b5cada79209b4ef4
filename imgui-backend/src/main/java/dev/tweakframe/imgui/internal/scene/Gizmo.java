package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.internal.scene.handle.SceneHandle;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.extension.imguizmo.ImGuizmo;
import imgui.extension.imguizmo.flag.Mode;
import imgui.extension.imguizmo.flag.Operation;
import imgui.flag.ImGuiMouseButton;
import java.util.Arrays;

/** Calls ImGuizmo, and reads what it has made of a matrix that starts at the handle's origin with a scale of 1. */
final class Gizmo {
    /** ImGui's position for "no mouse". */
    private static final float NOWHERE = -Float.MAX_VALUE;

    /** ImGuizmo's state is global. The id keeps our drags apart from those of a program that uses it too. */
    private static final int ID = 0x7EA4F4A3;

    private static final int NO_ID = -1;
    private static final int TRANSLATION = 12;

    /** In radians. */
    private static final double TILT = 0.04;

    private final HandleCamera camera;
    private final ImDrawList drawList = new ImDrawList(0);
    private final float[] matrix = new float[16];

    Gizmo(HandleCamera camera) {
        this.camera = camera;
    }

    void reset(SceneHandle handle) {
        Arrays.fill(matrix, 0);
        for (int i = 0; i < 9; i++) {
            matrix[i / 3 * 4 + i % 3] = (float) handle.axis(i / 3, i % 3);
        }
        matrix[15] = 1;
    }

    /** Only draws. The pointer is hidden from ImGuizmo, which would else claim the next click wherever that lands. */
    void draw(long window, int operations) {
        manipulate(window, operations, NOWHERE, NOWHERE);
    }

    /**
     * Has ImGuizmo start a drag of a part, and tells whether it did. It is shown only that part, with a fresh press
     * exactly on it. It refuses if a control was hovered in the last frame, so try again in the next one.
     */
    boolean grab(long window, HandlePart part) {
        for (int axis = 0; axis < 3; axis++) {
            if (part.operation() == Operation.SCALE_X << axis) {
                turnTowardsCamera(axis);
            }
        }
        draw(window, part.operation()); // It measures a ring as it draws it.
        ImGuiIO io = ImGui.getIO();
        // Only the array forms: setMouseDownDuration(int, float) crashes the JVM in imgui-java 1.88.
        float[] heldFor = io.getMouseDownDuration();
        float[] justPressed = heldFor.clone();
        justPressed[ImGuiMouseButton.Left] = 0;
        imgui.internal.ImGui.clearActiveID();
        io.setMouseDownDuration(justPressed);
        try {
            return manipulate(window, part.operation(), part.grabX(), part.grabY());
        } finally {
            io.setMouseDownDuration(heldFor);
        }
    }

    /**
     * ImGuizmo follows the drag of a scale axis in the plane whose normal is the next axis, even if that plane is seen edge-on.
     * So the other two axes, which are not drawn during the drag, are turned until the plane faces the camera.
     */
    private void turnTowardsCamera(int axis) {
        double[] dragged = {matrix[4 * axis], matrix[4 * axis + 1], matrix[4 * axis + 2]};
        // It finds the grabbed point in the plane across the axis, and fails if the eye is in that plane.
        // A tilt along the line of sight does not show on the screen.
        if (Math.abs(HandleCamera.dot(dragged, camera.forward())) < TILT / 2) {
            Arrays.setAll(dragged, i -> dragged[i] + TILT * camera.forward()[i]);
            setAxis(axis, dragged);
        }
        double[] across = new double[3];
        double[] normal = new double[3];
        HandleCamera.cross(dragged, camera.forward(), across);
        HandleCamera.cross(across, dragged, normal);
        setAxis((axis + 1) % 3, normal);
        setAxis((axis + 2) % 3, across);
    }

    private void setAxis(int axis, double[] direction) {
        double length = Math.sqrt(HandleCamera.dot(direction, direction));
        for (int i = 0; i < 3; i++) {
            matrix[4 * axis + i] = (float) (direction[i] / length);
        }
    }

    /**
     * Draws, and lets ImGuizmo follow a pointer. Tells whether it is dragging.
     *
     * @param window the address of the draw list of the window that the real pointer is over
     */
    boolean manipulate(long window, int operations, float pointerX, float pointerY) {
        ImGuiIO io = ImGui.getIO();
        float realX = io.getMousePosX();
        float realY = io.getMousePosY();
        float half = camera.halfSide();
        drawList.ptr = window;
        ImGuizmo.setDrawList(drawList);
        ImGuizmo.setRect(camera.centerX() - half, camera.centerY() - half, 2 * half, 2 * half);
        ImGuizmo.setOrthographic(camera.isOrthographic());
        ImGuizmo.setGizmoSizeClipSpace(HandleCamera.CLIP_LENGTH);
        ImGuizmo.allowAxisFlip(false);
        ImGuizmo.setID(ID);
        io.setMousePos(pointerX, pointerY);
        try {
            ImGuizmo.manipulate(camera.view(), camera.projection(), operations, Mode.WORLD, matrix);
            return ImGuizmo.isUsing();
        } finally {
            io.setMousePos(realX, realY);
            ImGuizmo.setID(NO_ID);
            ImGuizmo.allowAxisFlip(true);
            ImGuizmo.setOrthographic(false);
        }
    }

    /** Ends ImGuizmo's drag, even if the button is still down. */
    void release() {
        ImGuizmo.enable(false);
        ImGuizmo.enable(true);
    }

    void readOffset(double[] offset) {
        for (int i = 0; i < 3; i++) {
            offset[i] = matrix[TRANSLATION + i];
        }
    }

    /** Puts the handle where snapping has put the value. */
    void writeOffset(double[] offset) {
        for (int i = 0; i < 3; i++) {
            matrix[TRANSLATION + i] = Double.isFinite(offset[i]) ? (float) offset[i] : 0;
        }
    }

    void readScale(double[] factors) {
        for (int i = 0; i < 3; i++) {
            factors[i] = Math.hypot(Math.hypot(matrix[4 * i], matrix[4 * i + 1]), matrix[4 * i + 2]);
        }
    }

    /** The angle that the matrix has turned about an axis, from -pi to pi. */
    double readAngle(double[] axis) {
        double twiceSine = axis[0] * (matrix[6] - matrix[9])
                + axis[1] * (matrix[8] - matrix[2])
                + axis[2] * (matrix[1] - matrix[4]);
        return Math.atan2(twiceSine, matrix[0] + matrix[5] + matrix[10] - 1);
    }
}
