package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;

/** The size of a window's framebuffer, for the render thread. GLFW tells it only to the event thread, which makes this. */
final class FramebufferSize {
    private final long window;
    private final Thread eventThread = Thread.currentThread();
    private final int[] measuredWidth = new int[1];
    private final int[] measuredHeight = new int[1];
    private volatile int width;
    private volatile int height;

    FramebufferSize(long window) {
        this.window = window;
        measure();
    }

    /** Does nothing on another thread than the event thread. */
    void measure() {
        if (Thread.currentThread().equals(eventThread)) {
            glfwGetFramebufferSize(window, measuredWidth, measuredHeight);
            width = measuredWidth[0];
            height = measuredHeight[0];
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }
}
