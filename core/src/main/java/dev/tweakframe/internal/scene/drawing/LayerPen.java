package dev.tweakframe.internal.scene.drawing;

import dev.tweakframe.internal.scene.coordinates.Matrices;
import dev.tweakframe.scene.Pen;
import java.util.stream.IntStream;

/** A pen with its layer, colour and lifetime. It breaks every shape down into lines, points and labels. */
public class LayerPen implements Pen {
    private static final int[] AXIS_COLORS = {0xF2555A, 0x6FD66F, 0x5A8DF5};
    private static final int CIRCLE_SEGMENTS = 32;
    private static final double[] SINES = IntStream.rangeClosed(0, CIRCLE_SEGMENTS + CIRCLE_SEGMENTS / 4)
            .mapToDouble(i -> Math.sin(2 * Math.PI * i / CIRCLE_SEGMENTS))
            .toArray();

    // The size of an arrow's head, as shares of the arrow's length.
    private static final float HEAD_LENGTH = 0.2f;
    private static final float HEAD_RADIUS = 0.08f;

    private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(Scratch::new);

    /** Working memory, so that drawing allocates nothing. */
    private static final class Scratch {
        final PlaneAxes plane = new PlaneAxes();
        final float[] matrix = new float[16];
    }

    private final DebugDrawing drawing;
    private final Layer layer;
    private final int rgb;
    private final int style;
    private final double lifetime;

    public LayerPen(DebugDrawing drawing, Layer layer, int rgb, double lifetime) {
        this.drawing = drawing;
        this.layer = layer;
        this.rgb = rgb;
        this.lifetime = lifetime;
        style = Layers.style(rgb, layer);
    }

    final boolean has(int style, double lifetime) {
        return this.style == style && this.lifetime == lifetime;
    }

    @Override
    public final Pen color(int rgb) {
        return drawing.pen(layer, rgb, lifetime);
    }

    @Override
    public final Pen lifetime(double seconds) {
        if (!(seconds >= 0)) {
            throw new IllegalArgumentException("A lifetime must be 0 or more seconds, not " + seconds);
        }
        return drawing.pen(layer, rgb, seconds);
    }

    @Override
    public final Pen layer(String name) {
        return drawing.pen(drawing.layers().named(name), rgb, lifetime);
    }

    @Override
    public final boolean isEnabled() {
        return layer.isOn() && drawing.takesShapes();
    }

    @Override
    public final void enableLayer(boolean on) {
        layer.setOn(on);
    }

    @Override
    public final void line(float x1, float y1, float z1, float x2, float y2, float z2) {
        if (isEnabled()) {
            add(x1, y1, z1, x2, y2, z2);
        }
    }

    private void add(float x1, float y1, float z1, float x2, float y2, float z2) {
        drawing.buffers().line(x1, y1, z1, x2, y2, z2, style, lifetime);
    }

    @Override
    public final void point(float x, float y, float z) {
        if (isEnabled()) {
            drawing.buffers().mark(x, y, z, null, style, lifetime);
        }
    }

    @Override
    public final void label(float x, float y, float z, String text) {
        if (isEnabled()) {
            drawing.buffers().mark(x, y, z, String.valueOf(text), style, lifetime);
        }
    }

    @Override
    public final void arrow(float x1, float y1, float z1, float x2, float y2, float z2) {
        if (!isEnabled()) {
            return;
        }
        add(x1, y1, z1, x2, y2, z2);
        PlaneAxes across = SCRATCH.get().plane.around(x2 - x1, y2 - y1, z2 - z1);
        across.center(x2 + (x1 - x2) * HEAD_LENGTH, y2 + (y1 - y2) * HEAD_LENGTH, z2 + (z1 - z2) * HEAD_LENGTH);
        for (int side = -1; side <= 1; side += 2) {
            double radius = side * HEAD_RADIUS * across.normalLength();
            add(x2, y2, z2, across.x(radius, 0), across.y(radius, 0), across.z(radius, 0));
            add(x2, y2, z2, across.x(0, radius), across.y(0, radius), across.z(0, radius));
        }
    }

    @Override
    public final void circle(float x, float y, float z, float radius) {
        circle(x, y, z, radius, 0, 0, 1);
    }

    @Override
    public final void circle(float x, float y, float z, float radius, float normalX, float normalY, float normalZ) {
        if (!isEnabled()) {
            return;
        }
        PlaneAxes plane = SCRATCH.get().plane.around(normalX, normalY, normalZ).center(x, y, z);
        int quarter = CIRCLE_SEGMENTS / 4;
        for (int i = 0; i < CIRCLE_SEGMENTS; i++) {
            add(
                    plane,
                    radius * SINES[i + quarter],
                    radius * SINES[i],
                    radius * SINES[i + 1 + quarter],
                    radius * SINES[i + 1]);
        }
    }

    private void add(PlaneAxes plane, double u1, double v1, double u2, double v2) {
        add(plane.x(u1, v1), plane.y(u1, v1), plane.z(u1, v1), plane.x(u2, v2), plane.y(u2, v2), plane.z(u2, v2));
    }

    @Override
    public final void sphere(float x, float y, float z, float radius) {
        circle(x, y, z, radius, 1, 0, 0);
        circle(x, y, z, radius, 0, 1, 0);
        circle(x, y, z, radius, 0, 0, 1);
    }

    @Override
    public final void box(float x1, float y1, float z1, float x2, float y2, float z2) {
        if (!isEnabled() || !Double.isFinite((double) x1 + y1 + z1 + x2 + y2 + z2)) {
            return;
        }
        rectangle(x1, y1, x2, y2, z1);
        if (z1 != z2) {
            rectangle(x1, y1, x2, y2, z2);
            add(x1, y1, z1, x1, y1, z2);
            add(x2, y1, z1, x2, y1, z2);
            add(x2, y2, z1, x2, y2, z2);
            add(x1, y2, z1, x1, y2, z2);
        }
    }

    private void rectangle(float x1, float y1, float x2, float y2, float z) {
        add(x1, y1, z, x2, y1, z);
        add(x2, y1, z, x2, y2, z);
        add(x2, y2, z, x1, y2, z);
        add(x1, y2, z, x1, y1, z);
    }

    @Override
    public final void axes(float x, float y, float z, float length) {
        if (isEnabled()) {
            color(AXIS_COLORS[0]).line(x, y, z, x + length, y, z);
            color(AXIS_COLORS[1]).line(x, y, z, x, y + length, z);
            color(AXIS_COLORS[2]).line(x, y, z, x, y, z + length);
        }
    }

    @Override
    public final void axes(Object transform, float length) {
        if (!isEnabled()) {
            return;
        }
        float[] m = SCRATCH.get().matrix;
        Matrices.read(transform, "transform", m);
        for (int axis = 0; axis < 3; axis++) {
            float x = m[12] + length * m[4 * axis];
            float y = m[13] + length * m[4 * axis + 1];
            float z = m[14] + length * m[4 * axis + 2];
            color(AXIS_COLORS[axis]).line(m[12], m[13], m[14], x, y, z);
        }
    }

    @Override
    public final void grid(
            float x, float y, float z, float spacing, int cells, float normalX, float normalY, float normalZ) {
        if (!isEnabled() || cells < 1) {
            return;
        }
        PlaneAxes plane = SCRATCH.get().plane.around(normalX, normalY, normalZ).center(x, y, z);
        double half = cells * (double) spacing / 2;
        // Lines past the limit would be dropped anyway, and billions of them would hold up the game.
        for (int i = 0; i <= Math.min(cells, LineList.MAX_COUNT); i++) {
            double offset = i * (double) spacing - half;
            add(plane, offset, -half, offset, half);
            add(plane, -half, offset, half, offset);
        }
    }
}
