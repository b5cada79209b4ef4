package dev.tweakframe.internal.scene;

/** Takes debug shapes in world coordinates. Colours are in ImGui's form. */
public interface ShapeVisitor {
    void line(float x1, float y1, float z1, float x2, float y2, float z2, int color);

    void point(float x, float y, float z, int color);

    void label(float x, float y, float z, String text, int color);
}
