package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddressSafe;
import static org.lwjgl.system.MemoryUtil.memGetAddress;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Callback;
import org.lwjgl.system.Pointer;

/**
 * Puts the overlay's GLFW callbacks in front of the program's.
 *
 * <p>It replaces {@code ImGuiImplGlfw}, which hands every event to both, and at shutdown frees whichever callbacks are
 * installed, even the program's.
 */
final class GlfwCallbackChain {
    /** Sets a callback by its function pointer, and returns the one that was set before. */
    private interface Setter {
        long swap(long window, long callback);
    }

    /** One of a window's callbacks: how to set it, and the function pointers of the program and of the overlay. */
    private record Link(Setter setter, long theirs, long ours) {}

    /** Less than the size of GLFW's struct for a window, and more than the offset of its callbacks. */
    private static final int LEADING_WORDS = 160;

    private final long window;
    private final List<Link> links = new ArrayList<>();

    /** Where GLFW keeps the window's key callback, or NULL if that is not known. */
    private long keyCallbackField;

    GlfwCallbackChain(long window) {
        this.window = window;
    }

    void install(WindowInput input) {
        var key = glfwSetKeyCallback(window, null);
        var character = glfwSetCharCallback(window, null);
        HostKeyboard host = new HostKeyboard() {
            @Override
            public void key(int code, int scancode, int action, int mods) {
                if (key != null) {
                    key.invoke(window, code, scancode, action, mods);
                }
            }

            @Override
            public void character(int codePoint) {
                if (character != null) {
                    character.invoke(window, codePoint);
                }
            }
        };
        glfwSetKeyCallback(window, (w, code, scancode, action, mods) -> {
            if (!input.key(code, scancode, action, mods, host)) {
                host.key(code, scancode, action, mods);
            }
        });
        remember(GLFW::nglfwSetKeyCallback, key);
        keyCallbackField = fieldThatHolds(links.get(0).ours());
        glfwSetCharCallback(window, (w, codePoint) -> {
            if (!input.character(codePoint, host)) {
                host.character(codePoint);
            }
        });
        remember(GLFW::nglfwSetCharCallback, character);

        var characterWithMods = glfwSetCharModsCallback(window, null);
        glfwSetCharModsCallback(window, (w, codePoint, mods) -> {
            if (characterWithMods != null) {
                input.unlessCharacterIsUsed(() -> characterWithMods.invoke(w, codePoint, mods));
            }
        });
        remember(GLFW::nglfwSetCharModsCallback, characterWithMods);

        var button = glfwSetMouseButtonCallback(window, null);
        glfwSetMouseButtonCallback(window, (w, which, action, mods) -> {
            if (!input.mouseButton(which, action, mods) && button != null) {
                button.invoke(w, which, action, mods);
            }
        });
        remember(GLFW::nglfwSetMouseButtonCallback, button);

        var scroll = glfwSetScrollCallback(window, null);
        glfwSetScrollCallback(window, (w, x, y) -> {
            if (!input.scroll(x, y) && scroll != null) {
                scroll.invoke(w, x, y);
            }
        });
        remember(GLFW::nglfwSetScrollCallback, scroll);

        var position = glfwSetCursorPosCallback(window, null);
        glfwSetCursorPosCallback(window, (w, x, y) -> {
            if (!input.cursorPos(x, y) && position != null) {
                position.invoke(w, x, y);
            }
        });
        remember(GLFW::nglfwSetCursorPosCallback, position);

        var enter = glfwSetCursorEnterCallback(window, null);
        glfwSetCursorEnterCallback(window, (w, entered) -> {
            input.cursorEnter(entered);
            if (enter != null) {
                enter.invoke(w, entered);
            }
        });
        remember(GLFW::nglfwSetCursorEnterCallback, enter);

        var close = glfwSetWindowCloseCallback(window, null);
        glfwSetWindowCloseCallback(window, w -> {
            if (!input.closeRequest() && close != null) {
                close.invoke(w);
            }
        });
        remember(GLFW::nglfwSetWindowCloseCallback, close);
    }

    /**
     * Gives the program its callbacks back. Where it has replaced one of ours, it may have freed ours or may still call
     * it, so both stay as they are.
     */
    void uninstall() {
        for (Link link : links) {
            long current = link.setter().swap(window, link.theirs());
            if (current == link.ours()) {
                Callback.free(current);
            } else {
                link.setter().swap(window, current);
            }
        }
        links.clear();
        keyCallbackField = NULL;
    }

    /**
     * Whether the window may have been destroyed, for a thread that has no context to tell by. GLFW has no call for
     * this, but it clears the callbacks in the window's memory before it frees that.
     */
    boolean wereCleared() {
        return keyCallbackField != NULL
                && memGetAddress(keyCallbackField) != links.get(0).ours();
    }

    private long fieldThatHolds(long callback) {
        for (int word = 0; word < LEADING_WORDS; word++) {
            long field = window + (long) word * Pointer.POINTER_SIZE;
            if (memGetAddress(field) == callback) {
                return field;
            }
        }
        return NULL;
    }

    /** GLFW has no getters: a callback is read by replacing it. */
    private void remember(Setter setter, @Nullable Callback theirs) {
        long ours = setter.swap(window, NULL);
        setter.swap(window, ours);
        links.add(new Link(setter, memAddressSafe(theirs), ours));
    }
}
