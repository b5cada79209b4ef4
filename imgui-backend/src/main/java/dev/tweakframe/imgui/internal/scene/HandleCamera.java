package dev.tweakframe.imgui.internal.scene;

import static dev.tweakframe.internal.scene.camera.Projection.W;
import static dev.tweakframe.internal.scene.camera.Projection.X;
import static dev.tweakframe.internal.scene.camera.Projection.Y;
import static dev.tweakframe.internal.scene.camera.Projection.Z;

import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.handle.SceneHandle;

/**
 * A camera that shows the surroundings of a handle exactly as the program's does, in a form that ImGuizmo works with.
 *
 * <p>ImGuizmo needs a rigid view matrix, an eye that is apart from the handle, and room before and behind the handle
 * between the near and the far plane. Many programs give it none of that: a 2D camera often lies in the plane that it
 * shows. So this camera looks straight at the handle, which it takes as the origin, through a square viewport that has
 * the handle in its middle. It is set anew for each frame, without allocating.
 */
final class HandleCamera {
    /** The length of the handle's axes in clip space, which is ImGuizmo's default. */
    static final float CLIP_LENGTH = 0.1f;

    // The near and far planes of a perspective camera, as multiples of the handle's distance.
    private static final double NEAR = 0.05;
    private static final double FAR = 100;

    /** How far an orthographic camera is from the handle, in lengths of its axes. */
    private static final double ORTHOGRAPHIC_DISTANCE = 200;

    private static final double[] Z_AXIS = {0, 0, 1};

    private final float[] view = new float[16];
    private final float[] projection = new float[16];

    /** The rows x, y, z and w of the matrix from offsets in the world to clip space. Each has a constant last. */
    private final double[][] rows = new double[4][4];

    private final double[] clip = new double[4];
    private final double[] forward = new double[3];
    private final double[] right = new double[3];
    private final double[] up = new double[3];
    private final double[] lineOfSight = new double[3];
    private boolean orthographic;
    private double axisLength;
    private float centerX;
    private float centerY;
    private float halfSide;

    /** Aims at a handle whose axes are to be so many pixels long. Returns false if the handle is not in view. */
    boolean aim(Projection scene, SceneHandle handle, float axisPixels) {
        if (!scene.project(handle.origin(0), handle.origin(1), handle.origin(2))) {
            return false;
        }
        centerX = scene.x();
        centerY = scene.y();
        halfSide = axisPixels / CLIP_LENGTH;
        scene.toClipSpace(handle.origin(0), handle.origin(1), handle.origin(2), clip);
        for (int i = 0; i < 3; i++) {
            rows[W][i] = scene.element(W, i) / clip[W];
            rows[Z][i] = scene.element(Z, i);
            rows[X][i] = (scene.element(X, i) - rows[W][i] * clip[X]) / clip[W] * scene.width() / (2 * halfSide);
            rows[Y][i] = (scene.element(Y, i) - rows[W][i] * clip[Y]) / clip[W] * scene.height() / (2 * halfSide);
        }
        rows[W][3] = 1;
        chooseDirections();
        axisLength = CLIP_LENGTH
                / (Math.hypot(dot(rows[X], right), dot(rows[Y], right)) - CLIP_LENGTH * dot(rows[W], right));
        buildMatrices(orthographic ? ORTHOGRAPHIC_DISTANCE * axisLength : 1 / dot(rows[W], forward));
        return axisLength > 0 && Double.isFinite(axisLength + forward[0]);
    }

    /** Forward is the direction in which a point can move without moving on the screen. */
    private void chooseDirections() {
        orthographic = dot(rows[W], rows[W]) == 0;
        cross(rows[X], rows[Y], forward);
        double sign = dot(orthographic ? rows[Z] : rows[W], forward) > 0 ? 1 : -1;
        scaleInto(forward, sign / Math.sqrt(dot(forward, forward)), forward);
        scaleInto(rows[X], 1 / Math.sqrt(dot(rows[X], rows[X])), right);
        cross(right, forward, up);
    }

    private void buildMatrices(double distance) {
        if (orthographic) {
            scaleInto(forward, 0.5 / distance, rows[Z]);
            rows[Z][3] = 0.5;
        } else {
            scaleInto(rows[W], FAR / (FAR - NEAR), rows[Z]);
            rows[Z][3] = (1 - NEAR) * FAR / (FAR - NEAR);
        }
        for (int i = 0; i < 3; i++) {
            view[4 * i] = (float) right[i];
            view[4 * i + 1] = (float) up[i];
            view[4 * i + 2] = (float) -forward[i];
        }
        view[14] = (float) -distance;
        view[15] = 1;
        // The rows, times the inverse of the view matrix.
        for (int row = X; row <= W; row++) {
            projection[row] = (float) dot(rows[row], right);
            projection[4 + row] = (float) dot(rows[row], up);
            projection[8 + row] = (float) -dot(rows[row], forward);
            projection[12 + row] = (float) (rows[row][3] - distance * dot(rows[row], forward));
        }
    }

    /**
     * Moves an offset along its line of sight, so that it stays at the same place on the screen. ImGuizmo drags a
     * handle's centre across the line from the eye to the handle, which changes the handle's depth unless that is in the
     * middle of the screen.
     *
     * @param keepZ whether the offset is to have no z, instead of no depth
     */
    void flatten(double[] offset, boolean keepZ) {
        for (int i = 0; i < 3; i++) {
            lineOfSight[i] = orthographic ? forward[i] : offset[i] + forward[i] / dot(rows[W], forward);
        }
        double[] normal = keepZ ? Z_AXIS : orthographic ? forward : rows[W];
        double along = dot(normal, offset) / dot(normal, lineOfSight);
        for (int i = 0; i < 3; i++) {
            offset[i] -= along * lineOfSight[i];
        }
    }

    float[] view() {
        return view;
    }

    float[] projection() {
        return projection;
    }

    boolean isOrthographic() {
        return orthographic;
    }

    /** The length of the handle's axes in world units. */
    double axisLength() {
        return axisLength;
    }

    /** The size of a pixel at the handle, in world units. */
    double pixelSize() {
        return axisLength / (CLIP_LENGTH * halfSide);
    }

    /** The direction from the eye to the handle. */
    double[] forward() {
        return forward;
    }

    float centerX() {
        return centerX;
    }

    float centerY() {
        return centerY;
    }

    /** Half the side of the square viewport. */
    float halfSide() {
        return halfSide;
    }

    /** Where on the screen an offset from the handle is. The offset is in lengths of an axis. */
    float screenX(double[] offset) {
        return (float) (centerX + halfSide * toViewport(X, offset));
    }

    float screenY(double[] offset) {
        return (float) (centerY - halfSide * toViewport(Y, offset));
    }

    private double toViewport(int row, double[] offset) {
        return axisLength * dot(rows[row], offset) / (1 + axisLength * dot(rows[W], offset));
    }

    /** The dot product of the first three numbers. */
    static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }

    static void cross(double[] a, double[] b, double[] out) {
        out[0] = a[1] * b[2] - a[2] * b[1];
        out[1] = a[2] * b[0] - a[0] * b[2];
        out[2] = a[0] * b[1] - a[1] * b[0];
    }

    private static void scaleInto(double[] vector, double factor, double[] out) {
        for (int i = 0; i < 3; i++) {
            out[i] = vector[i] * factor;
        }
    }
}
