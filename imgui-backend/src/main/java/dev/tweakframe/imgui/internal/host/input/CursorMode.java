package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;

/**
 * Frees a disabled cursor for the overlay, and restores its mode later. Its shape is never set: GLFW cannot say which one the program chose,
 * so it could not be put back.
 */
final class CursorMode {
    private final long window;
    private final double[] lookX = new double[1];
    private final double[] lookY = new double[1];
    private boolean free;
    private int hostMode = GLFW_CURSOR_NORMAL;
    private volatile boolean captured;

    CursorMode(long window) {
        this.window = window;
    }

    /** Whether the program was in mouse-look at the last {@link #refresh()}. Safe from any thread. */
    boolean captured() {
        return captured;
    }

    /** Whether we have interrupted the program's mouse-look. */
    boolean interruptsMouseLook() {
        return hostMode == GLFW_CURSOR_DISABLED && !captured;
    }

    void refresh() {
        captured = mode() == GLFW_CURSOR_DISABLED;
    }

    void setFree(boolean wanted) {
        if (wanted && !free) {
            hostMode = mode();
            glfwGetCursorPos(window, lookX, lookY);
            glfwSetInputMode(window, GLFW_CURSOR, GLFW_CURSOR_NORMAL);
        } else if (!wanted && free) {
            restore();
        }
        free = wanted;
    }

    private void restore() {
        // If the program has set a mode in the meantime, that is kept.
        if (mode() == GLFW_CURSOR_NORMAL) {
            glfwSetInputMode(window, GLFW_CURSOR, hostMode);
            if (hostMode == GLFW_CURSOR_DISABLED) {
                glfwSetCursorPos(window, lookX[0], lookY[0]); // Or the camera would jump.
            }
        }
        hostMode = GLFW_CURSOR_NORMAL;
    }

    private int mode() {
        return glfwGetInputMode(window, GLFW_CURSOR);
    }
}
