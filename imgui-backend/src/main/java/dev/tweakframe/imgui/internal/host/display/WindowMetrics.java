package dev.tweakframe.imgui.internal.host.display;

/**
 * The size of a window.
 *
 * @param width of the framebuffer, in pixels
 * @param height of the framebuffer, in pixels
 * @param pixelsPerUnit pixels in one unit of GLFW's cursor positions: 2 on a Retina display, 1 on X11 and Windows
 * @param contentScale how much larger than usual the monitor wants things drawn
 */
public record WindowMetrics(int width, int height, float pixelsPerUnit, float contentScale) {
    public static final WindowMetrics MINIMISED = new WindowMetrics(0, 0, 1, 1);

    public boolean minimised() {
        return width <= 0 || height <= 0;
    }
}
