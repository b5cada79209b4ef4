package dev.tweakframe.imgui.internal.host.display;

import static org.lwjgl.glfw.GLFW.*;

/** Measures a window. It asks each frame, because a size callback of ours could be replaced by the program's. */
public final class WindowMeasurer {
    private final long window;
    private final int[] width = new int[1];
    private final int[] height = new int[1];
    private final int[] units = new int[1];
    private final float[] scale = new float[1];
    private volatile WindowMetrics metrics = WindowMetrics.MINIMISED;

    public WindowMeasurer(long window) {
        this.window = window;
    }

    /** The latest measurement. Safe from any thread. */
    public WindowMetrics metrics() {
        return metrics;
    }

    /** Main thread only. */
    public void measure() {
        glfwGetFramebufferSize(window, width, height);
        glfwGetWindowSize(window, units, null);
        glfwGetWindowContentScale(window, scale, null);
        if (units[0] == 0 || glfwGetWindowAttrib(window, GLFW_ICONIFIED) == GLFW_TRUE) {
            metrics = WindowMetrics.MINIMISED;
            return;
        }
        float pixelsPerUnit = (float) width[0] / units[0];
        float contentScale = scale[0] > 0 ? scale[0] : 1;
        WindowMetrics old = metrics;
        if (old.width() != width[0]
                || old.height() != height[0]
                || old.pixelsPerUnit() != pixelsPerUnit
                || old.contentScale() != contentScale) {
            metrics = new WindowMetrics(width[0], height[0], pixelsPerUnit, contentScale);
        }
    }
}
