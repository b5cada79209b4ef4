package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;

import dev.tweakframe.imgui.host.Input;
import org.lwjgl.glfw.GLFWCharCallbackI;
import org.lwjgl.glfw.GLFWCharModsCallbackI;
import org.lwjgl.glfw.GLFWCursorEnterCallbackI;
import org.lwjgl.glfw.GLFWCursorPosCallbackI;
import org.lwjgl.glfw.GLFWKeyCallbackI;
import org.lwjgl.glfw.GLFWMouseButtonCallbackI;
import org.lwjgl.glfw.GLFWScrollCallbackI;
import org.lwjgl.system.CallbackI;

/** The arguments of one call of a GLFW input callback. */
sealed interface InputEvent {
    CallbackKind kind();

    /** Returns whether the overlay used the event. */
    boolean offerTo(Input overlay);

    /** Calls a callback of this event's kind. */
    void sendTo(CallbackI callback, long window);

    /** Whether a key or a button would stay down for a game that missed the event. */
    default boolean isRelease() {
        return false;
    }

    record Key(int key, int scancode, int action, int mods) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.KEY;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.key(key, scancode, action, mods);
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWKeyCallbackI) callback).invoke(window, key, scancode, action, mods);
        }

        @Override
        public boolean isRelease() {
            return action == GLFW_RELEASE;
        }
    }

    record Char(int codePoint) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.CHAR;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.character(codePoint);
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWCharCallbackI) callback).invoke(window, codePoint);
        }
    }

    /** GLFW sends it besides {@link Char}, from which the overlay takes the character. */
    record CharMods(int codePoint, int mods) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.CHAR_MODS;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.wantsKeyboard();
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWCharModsCallbackI) callback).invoke(window, codePoint, mods);
        }
    }

    record MouseButton(int button, int action, int mods) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.MOUSE_BUTTON;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.mouseButton(button, action, mods);
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWMouseButtonCallbackI) callback).invoke(window, button, action, mods);
        }

        @Override
        public boolean isRelease() {
            return action == GLFW_RELEASE;
        }
    }

    record Scroll(double x, double y) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.SCROLL;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.scroll(x, y);
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWScrollCallbackI) callback).invoke(window, x, y);
        }
    }

    record CursorPos(double x, double y) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.CURSOR_POS;
        }

        @Override
        public boolean offerTo(Input overlay) {
            return overlay.cursorPos(x, y);
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWCursorPosCallbackI) callback).invoke(window, x, y);
        }
    }

    record CursorEnter(boolean entered) implements InputEvent {
        @Override
        public CallbackKind kind() {
            return CallbackKind.CURSOR_ENTER;
        }

        @Override
        public boolean offerTo(Input overlay) {
            overlay.cursorEnter(entered);
            return false;
        }

        @Override
        public void sendTo(CallbackI callback, long window) {
            ((GLFWCursorEnterCallbackI) callback).invoke(window, entered);
        }
    }
}
