package dev.tweakframe.imgui.internal.widget;

import imgui.ImDrawList;

/** Small pictures, drawn from coordinates so that they need no font and are sharp at any scale. */
public enum Icon {
    RIGHT(true, -2, -4, 3, 0, -2, 4),
    DOWN(true, -4, -2, 4, -2, 0, 3),
    PLUS(false, -4, 0, 4, 0, 0, -4, 0, 4),
    MINUS(false, -4, 0, 4, 0),
    CROSS(false, -3.5f, -3.5f, 3.5f, 3.5f, -3.5f, 3.5f, 3.5f, -3.5f),
    CHECK(false, -4, 0, -1, 3, -1, 3, 4, -3),
    /** Opens something in a window of its own. */
    OPEN(false, -3.5f, 3.5f, 3.5f, -3.5f, -2, -3.5f, 4, -3.5f, 3.5f, -4, 3.5f, 2),
    /** Jumps to an index. */
    HASH(false, -1, -5, -3, 5, 3, -5, 1, 5, -4, -2, 5, -2, -5, 2, 4, 2),
    FOLDER(false, -5, -4, -1, -4, -1, -4, 0, -2, 0, -2, 5, -2, 5, -2, 5, 4, 5, 4, -5, 4, -5, 4, -5, -4);

    private final boolean filled;

    @SuppressWarnings("ImmutableEnumChecker") // never changed, and a list would box
    private final float[] points;

    /** The corners of a filled triangle, or the ends of strokes, from the centre at scale 1. */
    Icon(boolean filled, float... points) {
        this.filled = filled;
        this.points = points;
    }

    void draw(ImDrawList list, float x, float y, float scale, int color) {
        float[] p = points;
        if (filled) {
            list.addTriangleFilled(
                    x + p[0] * scale,
                    y + p[1] * scale,
                    x + p[2] * scale,
                    y + p[3] * scale,
                    x + p[4] * scale,
                    y + p[5] * scale,
                    color);
            return;
        }
        // ImGui moves a line by half a pixel.
        float left = x - 0.5f;
        float top = y - 0.5f;
        for (int i = 0; i < p.length; i += 4) {
            list.addLine(
                    left + p[i] * scale,
                    top + p[i + 1] * scale,
                    left + p[i + 2] * scale,
                    top + p[i + 3] * scale,
                    color,
                    (this == CHECK ? 2 : 1.25f) * scale);
        }
    }
}
