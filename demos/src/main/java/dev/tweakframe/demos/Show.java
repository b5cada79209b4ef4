package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import dev.tweakframe.demos.stage.Stage;
import dev.tweakframe.imgui.Overlay;

/** A demo on a stage, with its scene and its overlay. */
final class Show implements AutoCloseable {
    private final Overlay overlay;
    private final Scene scene;
    private final Demo demo;

    Show(Stage stage, Catalog entry) {
        overlay = Overlay.attach(stage.window());
        scene = new Scene(stage.window(), overlay.input());
        demo = entry.start(overlay);
    }

    Demo demo() {
        return demo;
    }

    /** Draws the next frame, and leaves it in the back buffer. */
    void frame(double seconds) {
        glfwPollEvents();
        demo.update(seconds);
        scene.show(demo);
        overlay.render();
    }

    @Override
    public void close() {
        scene.close();
        overlay.close();
    }
}
