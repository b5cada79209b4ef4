package dev.tweakframe.demos.hosts;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Embedding;
import org.lwjgl.opengl.GL;

/** An engine that waits for events on the main thread and renders on another. */
class RenderThreadExample {
    /** Runs on the main thread, where the window's GL context is not current. */
    void run(long window, Object world) throws InterruptedException {
        try (Overlay overlay = Overlay.attach(window, Embedding.RENDER_THREAD)) {
            overlay.input().onCloseRequest(overlay::quit);
            overlay.inspect("World", world);
            Thread renderer = new Thread(() -> render(window, overlay));
            renderer.start();
            while (!glfwWindowShouldClose(window)) {
                glfwWaitEventsTimeout(0.01);
                overlay.input().sync();
            }
            renderer.join();
        } // gives the callbacks back
    }

    private void render(long window, Overlay overlay) {
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
        try (overlay) {
            while (!glfwWindowShouldClose(window)) {
                glClear(GL_COLOR_BUFFER_BIT);
                overlay.render();
                swap(window);
            }
        } // frees the GL objects
        glfwMakeContextCurrent(NULL);
    }

    void swap(long window) {
        glfwSwapBuffers(window);
    }
}
