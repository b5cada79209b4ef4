package dev.tweakframe.demos.hosts;

import static dev.tweakframe.spec.Fields.custom;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.spec.Spec;
import imgui.ImGui;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A game that polls its keys, sets a callback late, and has a simulation that could run on any thread. */
final class PollingExample {
    final World world = new World();
    int steps;
    double zoom;
    private final Queue<Runnable> edits = new ConcurrentLinkedQueue<>();
    private final long window;
    private final Overlay overlay;

    PollingExample(long window, Overlay overlay) {
        this.window = window;
        this.overlay = overlay;
        overlay.display().toggleKey(GLFW_KEY_F1).freesCursor(true);
        overlay.input().onCloseRequest(overlay::quit);

        glfwSetScrollCallback(window, (w, x, y) -> {
            if (!overlay.input().scroll(x, y)) {
                zoom += y;
            }
        });

        overlay.open("World", Spec.inspect(world).staged().executor(edits::add));
        overlay.open("Rain", Spec.of(custom(() -> ImGui.progressBar(world.raining ? 1 : 0))));
    }

    void frame() {
        glfwPollEvents();
        Input input = overlay.input();
        if (!input.wantsKeyboard() && glfwGetKey(window, GLFW_KEY_W) == GLFW_PRESS) {
            steps++;
        }
        glClear(GL_COLOR_BUFFER_BIT);
        overlay.render();
    }

    /** For the simulation's thread. */
    void betweenSteps() {
        for (Runnable edit; (edit = edits.poll()) != null; ) {
            edit.run();
        }
    }
}
