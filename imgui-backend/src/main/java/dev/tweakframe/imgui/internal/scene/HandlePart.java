package dev.tweakframe.imgui.internal.scene;

/** One part of a handle that can be grabbed, as a line through some points on the screen. It is set for each frame. */
final class HandlePart {
    static final int MAX_POINTS = 33;

    enum Shape {
        /** An axis or a ring, which is grabbed at its point nearest to the pointer. */
        LINE,
        /** The outline of a plane's square or of the centre, which is grabbed in its middle. */
        AREA
    }

    /** The axis that a ring turns about. */
    final double[] axis = new double[3];

    private final float[] xs = new float[MAX_POINTS];
    private final float[] ys = new float[MAX_POINTS];
    private int count;
    private int operation;
    private Shape shape = Shape.LINE;
    private float grabX;
    private float grabY;

    /** {@code operation} are the bits of ImGuizmo's {@code Operation} that make it grab this part. */
    HandlePart begin(Shape shape, int operation) {
        this.shape = shape;
        this.operation = operation;
        count = 0;
        return this;
    }

    void add(float x, float y) {
        xs[count] = x;
        ys[count++] = y;
    }

    void add(HandleCamera camera, double[] offset) {
        add(camera.screenX(offset), camera.screenY(offset));
    }

    Shape shape() {
        return shape;
    }

    int operation() {
        return operation;
    }

    int count() {
        return count;
    }

    float x(int point) {
        return xs[point];
    }

    float y(int point) {
        return ys[point];
    }

    /** The number of rectangles that cover it: one for each straight piece of a line, and one for an area. */
    int rectangleCount() {
        return shape == Shape.LINE ? count - 1 : 1;
    }

    /** Writes the left, top, right and bottom edges of a covering rectangle. */
    void rectangle(int index, float margin, float[] edges) {
        int last = shape == Shape.LINE ? index + 1 : count - 1;
        edges[0] = Float.POSITIVE_INFINITY;
        edges[1] = Float.POSITIVE_INFINITY;
        edges[2] = Float.NEGATIVE_INFINITY;
        edges[3] = Float.NEGATIVE_INFINITY;
        for (int i = index; i <= last; i++) {
            edges[0] = Math.min(edges[0], xs[i] - margin);
            edges[1] = Math.min(edges[1], ys[i] - margin);
            edges[2] = Math.max(edges[2], xs[i] + margin);
            edges[3] = Math.max(edges[3], ys[i] + margin);
        }
    }

    /** How far a pointer is from the part. It also sets where the pointer would grab it. */
    double distanceTo(float x, float y) {
        if (shape == Shape.AREA) {
            grabX = (xs[0] + xs[2]) / 2;
            grabY = (ys[0] + ys[2]) / 2;
            double radius = Math.hypot(xs[0] - grabX, ys[0] - grabY) / Math.sqrt(2);
            return Math.hypot(x - grabX, y - grabY) - radius;
        }
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < count - 1; i++) {
            float dx = xs[i + 1] - xs[i];
            float dy = ys[i + 1] - ys[i];
            float share = Math.max(0, Math.min(((x - xs[i]) * dx + (y - ys[i]) * dy) / (dx * dx + dy * dy), 1));
            double distance = Math.hypot(xs[i] + share * dx - x, ys[i] + share * dy - y);
            if (distance < nearest) {
                nearest = distance;
                grabX = xs[i] + share * dx;
                grabY = ys[i] + share * dy;
            }
        }
        return nearest;
    }

    float grabX() {
        return grabX;
    }

    float grabY() {
        return grabY;
    }
}
