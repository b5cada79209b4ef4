package dev.tweakframe.imgui.host;

/**
 * Divides the mouse and the keyboard between the overlay and the program.
 *
 * <p>GLFW callbacks that were set before the overlay was attached need nothing from here: they get whatever the overlay
 * does not use. A program that polls asks first:
 *
 * <pre>{@code
 * if (!overlay.input().wantsKeyboard() && glfwGetKey(window, GLFW_KEY_W) == GLFW_PRESS) {
 *     player.walk();
 * }
 * }</pre>
 *
 * <p>A callback that is set later replaces the overlay's, so it forwards its event. The forwarding methods take the
 * arguments of the GLFW callback of the same name, on the thread that polls events:
 *
 * <pre>{@code
 * glfwSetScrollCallback(window, (w, x, y) -> {
 *     if (!overlay.input().scroll(x, y)) {
 *         camera.zoom(y);
 *     }
 * });
 * }</pre>
 */
public interface Input {
    /** Whether the pointer is over the overlay or drags something in it. Safe from any thread. */
    boolean wantsMouse();

    /**
     * Whether text is being typed, a modal box is open, or a key that the overlay used is still down. Safe from any
     * thread.
     */
    boolean wantsKeyboard();

    /**
     * Whether the gamepad is moving through the overlay, or a button that the overlay used is still down. A program
     * ignores its pads meanwhile. Safe from any thread.
     */
    boolean wantsGamepad();

    /** Whether a gamepad can work the overlay. At first it cannot. */
    boolean usesGamepad();

    /**
     * Sets whether a gamepad can work the overlay. Its Back button then moves the focus between the program and the
     * overlay. The user can set this too, in the Tools menu. Safe from any thread.
     */
    void useGamepad(boolean use);

    /** Sets the listener for the keys that the overlay does not use. It runs on the thread that polls events. */
    void onKey(KeyListener listener);

    /**
     * Makes the window's close button show the overlay and run an action instead of closing the window. The action runs
     * on the thread that polls events.
     */
    void onCloseRequest(Runnable action);

    /**
     * Forwards a key event, and returns whether the overlay used it. A key that is pressed right after a click in the
     * overlay counts as used, since that click may yet open a text entry. If it does not, the {@link #onKey listener}
     * gets the key a few frames later.
     */
    boolean key(int key, int scancode, int action, int mods);

    /** Forwards a typed character, and returns whether the overlay used it. */
    boolean character(int codePoint);

    /** Forwards a mouse button event, and returns whether the overlay used it. */
    boolean mouseButton(int button, int action, int mods);

    /** Forwards a turn of the wheel, and returns whether the overlay used it. */
    boolean scroll(double x, double y);

    /** Forwards a move of the pointer, and returns whether the overlay used it: only while it has freed the cursor. */
    boolean cursorPos(double x, double y);

    /** Forwards that the pointer entered or left the window. */
    void cursorEnter(boolean entered);

    /**
     * Does the work that GLFW allows on the main thread only. With {@link Embedding#RENDER_THREAD}, call it there after
     * each poll for events. Otherwise rendering does it.
     */
    void sync();

    /** Hears the keys that the overlay does not use. */
    @FunctionalInterface
    interface KeyListener {
        /** Takes GLFW's constants, such as {@code GLFW_KEY_W}, {@code GLFW_PRESS} and {@code GLFW_MOD_SHIFT}. */
        void key(int key, int action, int mods);
    }
}
