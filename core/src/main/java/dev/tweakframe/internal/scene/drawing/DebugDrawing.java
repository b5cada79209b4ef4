package dev.tweakframe.internal.scene.drawing;

import static java.lang.Float.floatToRawIntBits;

import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.scene.Pen;
import java.nio.IntBuffer;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the program has drawn. Pens add to it from any thread, and the frame's thread reads it. */
public final class DebugDrawing {
    /** Takes debug shapes in world coordinates. Colours are in ImGui's form. */
    public interface Visitor {
        void line(float x1, float y1, float z1, float x2, float y2, float z2, int color);

        void point(float x, float y, float z, int color);

        void label(float x, float y, float z, String text, int color);
    }

    /** A line is two vertices, and a vertex is the bits of x, y and z, and then a colour's red, green and blue bytes. */
    public static final int INTS_PER_LINE = LineList.INTS_PER_LINE;

    private static final int PEN_CACHE_BITS = 10;

    /** How many neighbouring places of the cache a pen may be in. */
    private static final int PEN_CACHE_WAYS = 4;

    private static final String OVERFLOW = String.format(
            Locale.ROOT,
            "Some debug shapes were dropped. A frame and a step may each draw %,d lines, and %,d points, labels and"
                    + " lines with a lifetime, of which %,d may be labels.",
            LineList.MAX_COUNT,
            Drawing.MAX_SHAPES,
            Drawing.MAX_LABELS);

    private final BooleanSupplier visible;
    private final SimulationClock clock;
    private final Consumer<String> warnings;
    private final Layers layers;
    private final DrawingBuffers buffers = new DrawingBuffers();

    /** Lets {@code pen.color(c).line(...)} run without allocating. Pens are immutable, so threads may race here. */
    private final @Nullable LayerPen[] pens = new LayerPen[(1 << PEN_CACHE_BITS) + PEN_CACHE_WAYS];

    private long lastFrameNanos = System.nanoTime();

    public DebugDrawing(BooleanSupplier visible, SimulationClock clock, Consumer<String> warnings) {
        this.visible = visible;
        this.clock = clock;
        this.warnings = warnings;
        layers = new Layers(warnings);
    }

    public Layers layers() {
        return layers;
    }

    public DrawingBuffers buffers() {
        return buffers;
    }

    /** The steps of a preview draw nothing, but frames that another thread draws meanwhile do. */
    boolean takesShapes() {
        return visible.getAsBoolean() && (!clock.isPreview() || buffers.isSeparateFrameThread());
    }

    Pen pen(Layer layer, int rgb, double lifetime) {
        int style = Layers.style(rgb, layer);
        int hash = (31 * style + Double.hashCode(lifetime)) * 0x9E3779B1;
        int first = hash >>> (Integer.SIZE - PEN_CACHE_BITS);
        int free = first;
        for (int i = first + PEN_CACHE_WAYS - 1; i >= first; i--) {
            LayerPen cached = pens[i];
            if (cached == null) {
                free = i;
            } else if (cached.has(style, lifetime)) {
                return cached;
            }
        }
        LayerPen pen = new LayerPen(this, layer, rgb, lifetime);
        pens[free] = pen;
        return pen;
    }

    /** Collects the shapes to show. Until {@link #endFrame}, the methods below give the same ones. */
    public void beginFrame() {
        buffers.beginFrame();
        if (buffers.ofFrame().hasOverflowed() || buffers.ofLastStep().hasOverflowed()) {
            warnings.accept(OVERFLOW);
        }
    }

    /** Removes the frame's shapes, except those whose lifetime goes on. */
    public void endFrame() {
        long now = System.nanoTime();
        buffers.ofFrame().age((now - lastFrameNanos) / 1e9);
        lastFrameNanos = now;
    }

    public boolean isEmpty() {
        return buffers.ofFrame().isEmpty() && buffers.ofLastStep().isEmpty();
    }

    /** An upper bound for the number of lines that {@link #putLines} writes. */
    public int maxLineCount() {
        return buffers.ofFrame().size() + buffers.ofLastStep().size();
    }

    /** Writes the lines that a GPU can draw, {@link #INTS_PER_LINE} ints for each. */
    public void putLines(IntBuffer vertices) {
        putLines(buffers.ofLastStep(), vertices);
        putLines(buffers.ofFrame(), vertices);
    }

    private void putLines(Drawing drawing, IntBuffer vertices) {
        drawing.lines().putInto(vertices, layers);
        for (int i = 0; i < drawing.shapeCount(); i++) {
            Shape shape = drawing.shape(i);
            if (shape.kind == Shape.Kind.LINE && layers.shows(shape.style)) {
                putVertex(vertices, shape.x1, shape.y1, shape.z1, shape.style);
                putVertex(vertices, shape.x2, shape.y2, shape.z2, shape.style);
            }
        }
    }

    private static void putVertex(IntBuffer vertices, float x, float y, float z, int style) {
        vertices.put(floatToRawIntBits(x));
        vertices.put(floatToRawIntBits(y));
        vertices.put(floatToRawIntBits(z));
        vertices.put(style);
    }

    /** Visits the lines that {@link #putLines} would write, for a host in which the overlay cannot use OpenGL. */
    public void visitLines(Visitor visitor) {
        buffers.ofLastStep().lines().visit(visitor, layers);
        buffers.ofFrame().lines().visit(visitor, layers);
        visit(Shape.Kind.LINE, visitor);
    }

    /** Visits all that {@link #putLines} leaves out, with the labels last so that nothing covers them. */
    public void visitOtherShapes(Visitor visitor) {
        visit(Shape.Kind.FAR_LINE, visitor);
        visit(Shape.Kind.POINT, visitor);
        visit(Shape.Kind.LABEL, visitor);
    }

    private void visit(Shape.Kind kind, Visitor visitor) {
        visit(buffers.ofLastStep(), kind, visitor);
        visit(buffers.ofFrame(), kind, visitor);
    }

    private void visit(Drawing drawing, Shape.Kind kind, Visitor visitor) {
        for (int i = 0; i < drawing.shapeCount(); i++) {
            Shape shape = drawing.shape(i);
            if (shape.kind == kind && layers.shows(shape.style)) {
                int color = Layers.colorOf(shape.style);
                switch (kind) {
                    case LINE, FAR_LINE ->
                        visitor.line(shape.x1, shape.y1, shape.z1, shape.x2, shape.y2, shape.z2, color);
                    case POINT -> visitor.point(shape.x1, shape.y1, shape.z1, color);
                    case LABEL -> visitor.label(shape.x1, shape.y1, shape.z1, shape.text, color);
                }
            }
        }
    }
}
