package dev.tweakframe.internal.scene.drawing;

import dev.tweakframe.internal.scene.drawing.Shape.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The debug shapes of one frame or one step. It keeps its memory when it is cleared. Not thread-safe. */
final class Drawing {
    /** The most points, labels and lines with a lifetime, all counted together. */
    static final int MAX_SHAPES = 50_000;

    static final int MAX_LABELS = 2_000;

    /** A line whose coordinates add up to more than this is clipped in double precision. */
    private static final float FAR = 1e7f;

    /** Sixty steps of a sixtieth must end a lifetime of one second, however their sum rounds. */
    private static final double ROUNDING = 1e-9;

    private static final int BYTES_OF_OBJECTS = 128;
    private static final int BYTES_OF_STRING = 40;

    private final LineList lines = new LineList();

    /** The first {@code shapeCount} are in use, and the rest wait to be used again. */
    private final List<Shape> shapes = new ArrayList<>();

    private int shapeCount;
    private int labelCount;
    private boolean overflowed;

    void line(float x1, float y1, float z1, float x2, float y2, float z2, int style, double lifetime) {
        boolean near = Math.abs(x1) + Math.abs(y1) + Math.abs(z1) + Math.abs(x2) + Math.abs(y2) + Math.abs(z2) < FAR;
        if (near && lifetime == 0) {
            if (!lines.add(x1, y1, z1, x2, y2, z2, style)) {
                overflowed = true;
            }
        } else if (isFinite(x1, y1, z1) && isFinite(x2, y2, z2)) {
            Shape shape = add(near ? Kind.LINE : Kind.FAR_LINE, style, lifetime, "");
            if (shape != null) {
                shape.at(x1, y1, z1).to(x2, y2, z2);
            }
        }
    }

    /** Adds a label, or a point if there is no text. */
    void mark(float x, float y, float z, @Nullable String text, int style, double lifetime) {
        if (isFinite(x, y, z)) {
            Shape shape = text == null ? add(Kind.POINT, style, lifetime, "") : add(Kind.LABEL, style, lifetime, text);
            if (shape != null) {
                shape.at(x, y, z);
            }
        }
    }

    private static boolean isFinite(float x, float y, float z) {
        return Float.isFinite(x) && Float.isFinite(y) && Float.isFinite(z);
    }

    private @Nullable Shape add(Kind kind, int style, double lifetime, String text) {
        if (shapeCount == MAX_SHAPES || (kind == Kind.LABEL && labelCount == MAX_LABELS)) {
            overflowed = true;
            return null;
        }
        if (shapeCount == shapes.size()) {
            shapes.add(new Shape());
        }
        labelCount += kind == Kind.LABEL ? 1 : 0;
        Shape shape = shapes.get(shapeCount++);
        shape.kind = kind;
        shape.style = style;
        shape.secondsLeft = lifetime;
        shape.text = text;
        return shape;
    }

    private void addCopy(Shape original, double lifetime) {
        Shape shape = add(original.kind, original.style, lifetime, original.text);
        if (shape != null) {
            shape.at(original.x1, original.y1, original.z1).to(original.x2, original.y2, original.z2);
        }
    }

    void addAll(Drawing other) {
        overflowed |= !lines.addAll(other.lines) || other.overflowed;
        for (int i = 0; i < other.shapeCount; i++) {
            addCopy(other.shapes.get(i), other.shapes.get(i).secondsLeft);
        }
    }

    /** Adds those shapes of an earlier drawing whose lifetime is not over after so many more seconds. */
    void addSurvivors(Drawing earlier, double seconds) {
        addSurvivors(earlier.shapes, earlier.shapeCount, seconds);
    }

    /** Removes every shape but those whose lifetime is not over after so many more seconds. */
    void age(double seconds) {
        int count = shapeCount;
        clear();
        addSurvivors(shapes, count, seconds); // Each moves to the same or a lower index, which has been read already.
    }

    private void addSurvivors(List<Shape> candidates, int count, double seconds) {
        for (int i = 0; i < count; i++) {
            Shape shape = candidates.get(i);
            if (shape.secondsLeft - seconds > ROUNDING) {
                addCopy(shape, shape.secondsLeft - seconds);
            }
        }
    }

    void clear() {
        lines.clear();
        shapeCount = 0;
        labelCount = 0;
        overflowed = false;
    }

    boolean isEmpty() {
        return size() == 0;
    }

    /** Whether a shape was dropped because a limit was reached. */
    boolean hasOverflowed() {
        return overflowed;
    }

    /** The number of lines and other shapes in it. */
    int size() {
        return lines.count() + shapeCount;
    }

    /** The number of lines and other shapes that it has memory for. */
    int capacity() {
        return lines.capacity() + shapes.size();
    }

    /** The memory that it holds. Each label counts as if it had a string of its own. */
    long bytes() {
        long bytes = BYTES_OF_OBJECTS
                + (long) lines.capacity() * LineList.INTS_PER_LINE * Integer.BYTES
                + (long) shapes.size() * Shape.BYTES;
        for (int i = 0; i < shapeCount; i++) {
            Shape shape = shapes.get(i);
            bytes += shape.kind == Kind.LABEL ? BYTES_OF_STRING + shape.text.length() : 0;
        }
        return bytes;
    }

    /** The lines that have no lifetime and no far end. */
    LineList lines() {
        return lines;
    }

    /** The number of shapes that are not in {@link #lines}. */
    int shapeCount() {
        return shapeCount;
    }

    Shape shape(int index) {
        return shapes.get(index);
    }
}
