package dev.tweakframe.internal.scene.drawing;

/** A point, a label, or a line that needs more than its vertices. A {@link Drawing} uses these objects again. */
final class Shape {
    /** The memory that one takes, with the reference to it and without its text. */
    static final int BYTES = 68;

    enum Kind {
        /** A line with a lifetime. */
        LINE,
        /** A line with an end so far away that the GPU's floats would clip it wrongly. */
        FAR_LINE,
        POINT,
        LABEL
    }

    Kind kind = Kind.POINT;
    float x1;
    float y1;
    float z1;
    float x2;
    float y2;
    float z2;
    int style;
    double secondsLeft;
    String text = "";

    Shape at(float x, float y, float z) {
        x1 = x;
        y1 = y;
        z1 = z;
        return this;
    }

    Shape to(float x, float y, float z) {
        x2 = x;
        y2 = y;
        z2 = z;
        return this;
    }
}
