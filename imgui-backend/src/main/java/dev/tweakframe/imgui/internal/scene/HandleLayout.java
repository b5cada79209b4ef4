package dev.tweakframe.imgui.internal.scene;

import static dev.tweakframe.imgui.internal.scene.HandleCamera.dot;

import dev.tweakframe.imgui.internal.scene.HandlePart.Shape;
import dev.tweakframe.internal.scene.handle.SceneHandle;
import imgui.extension.imguizmo.flag.Operation;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where ImGuizmo draws the parts of a handle. ImGuizmo can only say whether the pointer was over one in the last frame,
 * and the overlay must know at the moment of a press. It is laid out anew for each frame, without allocating.
 */
final class HandleLayout {
    // ImGuizmo's proportions, in lengths of an axis.
    private static final double AXIS_START = 0.15;
    private static final double AXIS_END = 1;
    private static final double PLANE_START = 0.5;
    private static final double PLANE_END = 0.8;
    private static final double RING_RADIUS = 1.2;
    private static final float CENTER_PIXELS = 8;

    private static final int AXIS_PIECES = 5;
    private static final int RING_PIECES = HandlePart.MAX_POINTS - 1;

    // Cosines of the angle to the direction of view. A part that is seen nearly end on or edge on cannot be dragged.
    private static final double END_ON = 0.96;
    private static final double EDGE_ON = 0.3;
    private static final double RING_EDGE_ON = 0.1;
    private static final double RING_FACE_ON = 0.995;
    private static final double ANGLE_FACE_ON = 0.8;

    /** Three axes, three planes and the centre. */
    private final List<HandlePart> parts =
            Stream.generate(HandlePart::new).limit(7).toList();

    private final HandleCamera camera;
    private final double[][] axes = new double[3][3];
    private final double[] u = new double[3];
    private final double[] v = new double[3];
    private final double[] offset = new double[3];
    private int count;
    private int operations;

    HandleLayout(HandleCamera camera) {
        this.camera = camera;
    }

    int count() {
        return count;
    }

    HandlePart part(int index) {
        return parts.get(index);
    }

    /** The bits of ImGuizmo's {@code Operation} that make it draw these parts. */
    int operations() {
        return operations;
    }

    /** Lays out a handle that the camera has been aimed at. */
    void layOut(SceneHandle handle) {
        count = 0;
        operations = 0;
        for (int i = 0; i < 9; i++) {
            axes[i / 3][i % 3] = handle.axis(i / 3, i % 3);
        }
        boolean flat = handle.dimensions() == 2;
        switch (handle.kind().motion()) {
            case MOVE -> {
                addAxes(Operation.TRANSLATE_X, handle.dimensions());
                addPlanes(flat);
                addMoveCenter(flat);
            }
            case SCALE -> {
                addAxes(Operation.SCALE_X, handle.dimensions());
                addCenter(Operation.SCALE);
            }
            case ROTATE -> addRings(handle.kind().isAngle());
        }
    }

    private HandlePart next(Shape shape, int operation) {
        return parts.get(count++).begin(shape, operation);
    }

    private double facing(double[] direction) {
        return Math.abs(dot(direction, camera.forward()));
    }

    private void addAxes(int operationOfX, int dimensions) {
        for (int axis = 0; axis < dimensions; axis++) {
            if (facing(axes[axis]) < END_ON) {
                operations |= operationOfX << axis;
                HandlePart part = next(Shape.LINE, operationOfX << axis);
                for (int i = 0; i <= AXIS_PIECES; i++) {
                    addPoint(part, axes[axis], AXIS_START + (AXIS_END - AXIS_START) * i / AXIS_PIECES, axes[axis], 0);
                }
            }
        }
    }

    private void addPlanes(boolean flat) {
        for (int normal = flat ? 2 : 0; normal < 3; normal++) {
            int operation = Operation.TRANSLATE & ~(Operation.TRANSLATE_X << normal);
            if (facing(axes[normal]) > EDGE_ON && (operations & operation) == operation) {
                double[] first = axes[(normal + 1) % 3];
                double[] second = axes[(normal + 2) % 3];
                HandlePart part = next(Shape.AREA, operation);
                addPoint(part, first, PLANE_START, second, PLANE_START);
                addPoint(part, first, PLANE_END, second, PLANE_START);
                addPoint(part, first, PLANE_END, second, PLANE_END);
                addPoint(part, first, PLANE_START, second, PLANE_END);
            }
        }
    }

    /** The centre moves parallel to the screen, which a position without a z can do only if its plane faces us. */
    private void addMoveCenter(boolean flat) {
        if (!flat || facing(axes[2]) > ANGLE_FACE_ON) {
            addCenter(Operation.TRANSLATE);
        }
    }

    private void addCenter(int operation) {
        HandlePart part = next(Shape.AREA, operation);
        for (int corner = 0; corner < 4; corner++) {
            part.add(
                    camera.centerX() + (corner == 1 || corner == 2 ? CENTER_PIXELS : -CENTER_PIXELS),
                    camera.centerY() + (corner >= 2 ? CENTER_PIXELS : -CENTER_PIXELS));
        }
    }

    private void addRings(boolean onlyAboutZ) {
        double faceOn = onlyAboutZ ? ANGLE_FACE_ON : RING_FACE_ON;
        for (int axis = onlyAboutZ ? 2 : 0; axis < 3; axis++) {
            if (facing(axes[axis]) > RING_EDGE_ON && facing(axes[axis]) <= faceOn) {
                addHalfRing(axes[axis], Operation.ROTATE_X << axis);
            }
        }
        if (!onlyAboutZ || facing(axes[2]) > faceOn) {
            addScreenRing();
        }
    }

    /** The half that is nearer to the eye, which is all that ImGuizmo lets one grab. */
    private void addHalfRing(double[] axis, int operation) {
        double along = dot(axis, camera.forward());
        for (int i = 0; i < 3; i++) {
            u[i] = (along * axis[i] - camera.forward()[i]) / Math.sqrt(1 - along * along);
        }
        HandleCamera.cross(axis, u, v);
        HandlePart part = ring(axis, operation);
        int pieces = RING_PIECES / 2;
        for (int i = 0; i <= pieces; i++) {
            double angle = 0.95 * Math.PI * ((double) i / pieces - 0.5);
            addPoint(part, u, RING_RADIUS * Math.cos(angle), v, RING_RADIUS * Math.sin(angle));
        }
    }

    private void addScreenRing() {
        HandlePart part = ring(camera.forward(), Operation.ROTATE_SCREEN);
        double radius = RING_RADIUS * HandleCamera.CLIP_LENGTH * camera.halfSide();
        for (int i = 0; i <= RING_PIECES; i++) {
            double angle = 2 * Math.PI * i / RING_PIECES;
            part.add((float) (camera.centerX() + radius * Math.cos(angle)), (float)
                    (camera.centerY() + radius * Math.sin(angle)));
        }
    }

    private HandlePart ring(double[] axis, int operation) {
        operations |= operation;
        HandlePart part = next(Shape.LINE, operation);
        System.arraycopy(axis, 0, part.axis, 0, 3);
        return part;
    }

    private void addPoint(HandlePart part, double[] first, double alongFirst, double[] second, double alongSecond) {
        for (int i = 0; i < 3; i++) {
            offset[i] = first[i] * alongFirst + second[i] * alongSecond;
        }
        part.add(camera, offset);
    }
}
