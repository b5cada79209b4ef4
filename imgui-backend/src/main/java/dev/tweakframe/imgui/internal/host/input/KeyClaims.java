package dev.tweakframe.imgui.internal.host.input;

import org.lwjgl.glfw.GLFW;

/**
 * Says which keys the dialogs and menus use while no text is being typed. ImGui sees only those, and the program gets
 * the rest.
 */
@FunctionalInterface
public interface KeyClaims {
    int SHIFT = GLFW.GLFW_MOD_SHIFT;
    int CTRL = GLFW.GLFW_MOD_CONTROL;
    int ALT = GLFW.GLFW_MOD_ALT;
    int SUPER = GLFW.GLFW_MOD_SUPER;

    /** The modifier of shortcuts: Cmd on macOS, and Ctrl elsewhere. */
    int COMMAND = System.getProperty("os.name", "").startsWith("Mac") ? SUPER : CTRL;

    /**
     * Called for each press, on the thread that polls events and outside any ImGui frame.
     *
     * @param imguiKey an {@code ImGuiKey}, by the keyboard's layout
     * @param modifiers the bits above
     */
    boolean claims(int imguiKey, int modifiers);

    /** Whether the user is moving through the overlay with the keyboard or a gamepad. Safe from any thread. */
    default boolean isNavigating() {
        return false;
    }

    /** Whether the last frame began a move of the focus that needs another frame. Called on the thread that draws. */
    default boolean isFocusInTransit() {
        return false;
    }

    /** Has the next frame end any typing and leave the keyboard to the program. Called on the thread that draws. */
    default void giveUpFocus() {}
}
