package dev.tweakframe.internal.scene.drawing;

import static java.lang.Float.floatToRawIntBits;
import static java.lang.Float.intBitsToFloat;

import java.nio.IntBuffer;
import java.util.Arrays;

/**
 * Lines in the layout of a vertex buffer, so that they reach the GPU with one copy. A vertex is four ints: the bits of
 * x, y and z, and the {@linkplain Layers style}.
 */
final class LineList {
    static final int INTS_PER_LINE = 8;

    /** The most lines that one list takes. */
    static final int MAX_COUNT = 250_000;

    private static final int STYLE = 3;
    private static final int[] NONE = {};

    private int[] data = NONE;
    private int length;

    int count() {
        return length / INTS_PER_LINE;
    }

    int capacity() {
        return data.length / INTS_PER_LINE;
    }

    void clear() {
        length = 0;
    }

    /** Returns false if the list is full. */
    boolean add(float x1, float y1, float z1, float x2, float y2, float z2, int style) {
        if (length == data.length && !grow()) {
            return false;
        }
        int[] out = data;
        int at = length;
        out[at] = floatToRawIntBits(x1);
        out[at + 1] = floatToRawIntBits(y1);
        out[at + 2] = floatToRawIntBits(z1);
        out[at + 3] = style;
        out[at + 4] = floatToRawIntBits(x2);
        out[at + 5] = floatToRawIntBits(y2);
        out[at + 6] = floatToRawIntBits(z2);
        out[at + 7] = style;
        length = at + INTS_PER_LINE;
        return true;
    }

    private boolean grow() {
        if (count() == MAX_COUNT) {
            return false;
        }
        data = Arrays.copyOf(data, Math.min(2 * count() + 256, MAX_COUNT) * INTS_PER_LINE);
        return true;
    }

    /** Returns false if not all of them fit. An empty list that is filled this way has no spare capacity. */
    boolean addAll(LineList other) {
        int taken = Math.min(other.length, MAX_COUNT * INTS_PER_LINE - length);
        if (data.length < length + taken) {
            data = Arrays.copyOf(data, Math.min(2 * length + taken, MAX_COUNT * INTS_PER_LINE));
        }
        System.arraycopy(other.data, 0, data, length, taken);
        length += taken;
        return taken == other.length;
    }

    /** Writes the vertices of the lines whose layers are on. */
    void putInto(IntBuffer vertices, Layers layers) {
        int runStart = 0;
        if (!layers.areAllOn()) {
            for (int at = 0; at < length; at += INTS_PER_LINE) {
                if (!layers.shows(data[at + STYLE])) {
                    vertices.put(data, runStart, at - runStart);
                    runStart = at + INTS_PER_LINE;
                }
            }
        }
        vertices.put(data, runStart, length - runStart);
    }

    void visit(DebugDrawing.Visitor visitor, Layers layers) {
        for (int at = 0; at < length; at += INTS_PER_LINE) {
            if (layers.shows(data[at + STYLE])) {
                visitor.line(
                        intBitsToFloat(data[at]),
                        intBitsToFloat(data[at + 1]),
                        intBitsToFloat(data[at + 2]),
                        intBitsToFloat(data[at + 4]),
                        intBitsToFloat(data[at + 5]),
                        intBitsToFloat(data[at + 6]),
                        Layers.colorOf(data[at + STYLE]));
            }
        }
    }
}
