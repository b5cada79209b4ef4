package dev.tweakframe.internal.scene.camera;

import dev.tweakframe.internal.scene.coordinates.Matrices;

/**
 * Maps world coordinates to the screen, in double precision. Results go into fields, so that nothing is allocated.
 *
 * <p>What lies before the near plane is clipped, and nothing is clipped for being far away. This gives the same picture
 * whether the program's depth runs from -1 to 1, from 0 to 1 or in reverse.
 */
public final class Projection {
    /**
     * The window, in ImGui's screen coordinates.
     *
     * @param pixelsPerUnit how many framebuffer pixels one unit of those coordinates is
     */
    public record Window(float left, float top, float width, float height, float pixelsPerUnit) {}

    /**
     * A point is past the near plane if {@code z + NEAR_SLACK * w >= 0} in clip space. It is a little more than 1,
     * because a 2D game often draws exactly on the near plane.
     */
    public static final float NEAR_SLACK = 1.001f;

    public static final int X = 0;
    public static final int Y = 1;
    public static final int Z = 2;
    public static final int W = 3;

    private static final int SIDES = 4;

    /** From world to clip space, column-major. */
    private final double[] matrix = new double[Matrices.SIZE];

    private final double[] start = new double[4];
    private final double[] end = new double[4];
    private double left;
    private double top;
    private double width;
    private double height;

    /** Returns false if a matrix has a NaN or an infinity. */
    boolean setMatrices(float[] view, float[] projection) {
        boolean finite = true;
        for (int i = 0; i < Matrices.SIZE; i++) {
            double sum = 0;
            for (int k = 0; k < 4; k++) {
                sum += (double) projection[4 * k + i % 4] * view[i / 4 * 4 + k];
            }
            matrix[i] = sum;
            finite &= Double.isFinite(sum);
        }
        return finite;
    }

    void setArea(double left, double top, double width, double height) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
    }

    /** An element of the matrix from world to clip space. */
    public double element(int row, int column) {
        return matrix[4 * column + row];
    }

    // The viewport, in screen coordinates.

    public float left() {
        return (float) left;
    }

    public float top() {
        return (float) top;
    }

    public float width() {
        return (float) width;
    }

    public float height() {
        return (float) height;
    }

    /** Projects a point to {@link #x()} and {@link #y()}, and tells whether it is in the viewport. */
    public boolean project(double x, double y, double z) {
        toClipSpace(x, y, z, start);
        for (int plane = 0; plane <= SIDES; plane++) {
            if (!(distance(plane, start) >= 0)) {
                return false;
            }
        }
        return start[W] > 0;
    }

    /**
     * Clips a line to the viewport, and tells whether any of it is left. That part runs from {@link #x()} and
     * {@link #y()} to {@link #endX()} and {@link #endY()}.
     */
    public boolean clip(double x1, double y1, double z1, double x2, double y2, double z2) {
        toClipSpace(x1, y1, z1, start);
        toClipSpace(x2, y2, z2, end);
        for (int plane = 0; plane <= SIDES; plane++) {
            double fromStart = distance(plane, start);
            double fromEnd = distance(plane, end);
            if (fromStart >= 0 && fromEnd < 0) {
                cut(plane, start, fromStart, end, fromEnd);
            } else if (fromEnd >= 0 && fromStart < 0) {
                cut(plane, end, fromEnd, start, fromStart);
            } else if (!(fromStart >= 0 && fromEnd >= 0)) {
                return false;
            }
        }
        return start[W] > 0 && end[W] > 0;
    }

    /** Moves the end that is outside a plane onto it. Measuring from the inside end keeps that end's precision. */
    private static void cut(int plane, double[] inside, double insideBy, double[] outside, double outsideBy) {
        double share = insideBy / (insideBy - outsideBy);
        for (int i = X; i <= W; i++) {
            outside[i] = inside[i] + (outside[i] - inside[i]) * share;
        }
        if (plane < SIDES) {
            outside[plane / 2] = plane % 2 == 0 ? -outside[W] : outside[W];
        }
    }

    /** How far a point in clip space is inside the left, right, bottom, top or near plane. */
    private static double distance(int plane, double[] point) {
        if (plane == SIDES) {
            return point[Z] + NEAR_SLACK * point[W];
        }
        return plane % 2 == 0 ? point[W] + point[plane / 2] : point[W] - point[plane / 2];
    }

    public void toClipSpace(double x, double y, double z, double[] out) {
        for (int row = X; row <= W; row++) {
            out[row] = matrix[row] * x + matrix[4 + row] * y + matrix[8 + row] * z + matrix[12 + row];
        }
    }

    public float x() {
        return screenX(start);
    }

    public float y() {
        return screenY(start);
    }

    public float endX() {
        return screenX(end);
    }

    public float endY() {
        return screenY(end);
    }

    private float screenX(double[] point) {
        return (float) (left + (1 + withinViewport(point[X] / point[W])) / 2 * width);
    }

    private float screenY(double[] point) {
        return (float) (top + (1 - withinViewport(point[Y] / point[W])) / 2 * height);
    }

    /** Rounding can leave the end of an extremely long line outside, even after it was clipped. */
    private static double withinViewport(double coordinate) {
        return Math.max(-1, Math.min(coordinate, 1));
    }
}
