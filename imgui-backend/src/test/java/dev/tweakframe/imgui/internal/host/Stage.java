package dev.tweakframe.imgui.internal.host;

import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.testing.GlWindow;
import java.util.ArrayList;
import java.util.List;

/** A program with a window, a loop, and GLFW callbacks that write down what they hear. */
final class Stage implements AutoCloseable {
    /** More frames than any test's burst of input needs to drain. */
    private static final int SETTLE = 24;

    final GlWindow window;
    final long handle;
    final List<String> heard = new ArrayList<>();
    final List<String> moves = new ArrayList<>();
    private final List<Panel> panels = new ArrayList<>();

    Stage(GlWindow window) {
        this.window = window;
        handle = window.handle();
        glfwSetKeyCallback(handle, (w, key, scancode, action, mods) -> hear(name(key), action));
        glfwSetMouseButtonCallback(handle, (w, button, action, mods) -> hear("button" + button, action));
        glfwSetCharCallback(handle, (w, codePoint) -> heard.add("'" + Character.toString(codePoint) + "'"));
        glfwSetScrollCallback(handle, (w, x, y) -> heard.add("wheel"));
        glfwSetCursorPosCallback(handle, (w, x, y) -> moves.add((int) x + "," + (int) y));
        glfwSetWindowCloseCallback(handle, w -> heard.add("close"));
    }

    Panel attach(Embedding... embedding) {
        Panel panel = new Panel(handle, embedding);
        panels.add(panel);
        return panel;
    }

    void frame() {
        glfwPollEvents();
        window.clear();
        panels.forEach(Panel::render);
    }

    void settle() {
        for (int i = 0; i < SETTLE; i++) {
            frame();
        }
    }

    void detach(Panel panel) {
        panel.close();
        panels.remove(panel);
    }

    @Override
    public void close() {
        try (window) {
            window.makeCurrent();
            panels.forEach(Panel::close);
        }
    }

    private void hear(String what, int action) {
        if (action != GLFW_REPEAT) {
            heard.add((action == GLFW_PRESS ? "+" : "-") + what);
        }
    }

    private static String name(int key) {
        return switch (key) {
            case GLFW_KEY_ENTER -> "Enter";
            case GLFW_KEY_ESCAPE -> "Escape";
            case GLFW_KEY_TAB -> "Tab";
            case GLFW_KEY_LEFT_CONTROL -> "Ctrl";
            default -> key >= GLFW_KEY_A && key <= GLFW_KEY_Z ? Character.toString(key) : "key" + key;
        };
    }
}
