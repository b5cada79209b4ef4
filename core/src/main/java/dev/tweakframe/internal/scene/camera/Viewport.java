package dev.tweakframe.internal.scene.camera;

/** The part of the window that the scene fills, counted from the bottom left. At first it is the whole window. */
final class Viewport {
    private double x;
    private double y;
    private double width = 1;
    private double height = 1;
    private boolean inPixels;

    /** An empty rectangle stands for the whole window. */
    void setPixels(double x, double y, double width, double height) {
        set(x, y, width, height, true);
    }

    /** Takes shares of the window's width and height, from 0 to 1. */
    void setShares(double x, double y, double width, double height) {
        set(x, y, width, height, false);
    }

    void set(Viewport other) {
        set(other.x, other.y, other.width, other.height, other.inPixels);
    }

    private void set(double x, double y, double width, double height, boolean inPixels) {
        boolean empty = !(width > 0 && height > 0);
        this.x = empty ? 0 : x;
        this.y = empty ? 0 : y;
        this.width = empty ? 1 : width;
        this.height = empty ? 1 : height;
        this.inPixels = inPixels && !empty;
    }

    /** Tells a projection where on the screen it goes. */
    void place(Projection projection, Projection.Window window) {
        double unitX = inPixels ? 1 / window.pixelsPerUnit() : window.width();
        double unitY = inPixels ? 1 / window.pixelsPerUnit() : window.height();
        projection.setArea(
                window.left() + x * unitX,
                window.top() + window.height() - (y + height) * unitY,
                width * unitX,
                height * unitY);
    }
}
