package dev.tweakframe.agent.overlay.input;

import org.lwjgl.glfw.GLFW;

/** The GLFW callbacks through which input reaches a game. */
public enum CallbackKind {
    KEY,
    CHAR,
    CHAR_MODS,
    MOUSE_BUTTON,
    SCROLL,
    CURSOR_POS,
    CURSOR_ENTER;

    /** Gives GLFW a function pointer, and returns the one that it had. */
    public long set(long window, long callback) {
        return switch (this) {
            case KEY -> GLFW.nglfwSetKeyCallback(window, callback);
            case CHAR -> GLFW.nglfwSetCharCallback(window, callback);
            case CHAR_MODS -> GLFW.nglfwSetCharModsCallback(window, callback);
            case MOUSE_BUTTON -> GLFW.nglfwSetMouseButtonCallback(window, callback);
            case SCROLL -> GLFW.nglfwSetScrollCallback(window, callback);
            case CURSOR_POS -> GLFW.nglfwSetCursorPosCallback(window, callback);
            case CURSOR_ENTER -> GLFW.nglfwSetCursorEnterCallback(window, callback);
        };
    }
}
