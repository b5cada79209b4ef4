package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddressSafe;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.Callback;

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

    private final long window;
    private final List<Link> links = new ArrayList<>();

    GlfwCallbackChain(long window) {
        this.window = window;
    }

    void install(WindowInput input) {
        var key = glfwSetKeyCallback(window, null);
        glfwSetKeyCallback(window, (w, code, scancode, action, mods) -> {
            if (!input.key(code, scancode, action, mods) && key != null) {
                key.invoke(w, code, scancode, action, mods);
            }
        });
        remember(GLFW::nglfwSetKeyCallback, key);

        var character = glfwSetCharCallback(window, null);
        glfwSetCharCallback(window, (w, codePoint) -> {
            if (!input.character(codePoint) && character != null) {
                character.invoke(w, codePoint);
            }
        });
        remember(GLFW::nglfwSetCharCallback, character);

        var characterWithMods = glfwSetCharModsCallback(window, null);
        glfwSetCharModsCallback(window, (w, codePoint, mods) -> {
            if (!input.usesCharacter() && characterWithMods != null) {
                characterWithMods.invoke(w, codePoint, mods);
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
    }

    /** GLFW has no getters: a callback is read by replacing it. */
    private void remember(Setter setter, @Nullable Callback theirs) {
        long ours = setter.swap(window, NULL);
        setter.swap(window, ours);
        links.add(new Link(setter, memAddressSafe(theirs), ours));
    }
}
