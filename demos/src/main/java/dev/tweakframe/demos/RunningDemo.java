package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.imgui.Overlay;

/** A demo in a window, with its renderer and its overlay. */
final class RunningDemo implements AutoCloseable {
    private final Overlay overlay;
    private final TriangleRenderer renderer;
    private final Demo demo;

    RunningDemo(DemoWindow demoWindow, Catalog entry) {
        overlay = Overlay.attach(demoWindow.window());
        renderer = new TriangleRenderer(demoWindow.window(), overlay.input());
        demo = entry.start(overlay);
    }

    Demo demo() {
        return demo;
    }

    /** Draws the next frame, and leaves it in the back buffer. */
    void frame(double seconds) {
        glfwPollEvents();
        demo.update(seconds);
        renderer.show(demo);
        overlay.render();
    }

    @Override
    public void close() {
        renderer.close();
        overlay.close();
    }
}
