package dev.tweakframe.demos.scene.hosts;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.GlWindow;
import java.util.concurrent.CompletableFuture;
import org.joml.Matrix4f;
import org.lwjgl.opengl.GL;

/** Events on one thread and frames on another, with a 2D camera whose y runs down. */
class SceneOnRenderThreadTest extends SceneInHost {
    private volatile boolean stopped;

    @Override
    protected void run() {
        try (GlWindow window = GlWindow.on(server, WIDTH, HEIGHT)) {
            glfwSetMouseButtonCallback(
                    window.handle(),
                    (w, button, action, mods) -> pressesInGame.addAndGet(action == GLFW_PRESS ? 1 : 0));
            glfwMakeContextCurrent(NULL);
            try (Overlay overlay = Overlay.attach(window.handle(), Embedding.RENDER_THREAD)) {
                var rendering =
                        CompletableFuture.runAsync(() -> render(window, overlay), task -> new Thread(task).start());
                while (!rendering.isDone()) {
                    glfwWaitEventsTimeout(0.01);
                    overlay.input().sync();
                }
                rendering.join();
            }
        }
    }

    private void render(GlWindow window, Overlay overlay) {
        glfwMakeContextCurrent(window.handle());
        GL.createCapabilities();
        try (overlay) {
            setUp(overlay);
            overlay.scene().camera(new Matrix4f(), new Matrix4f().ortho2D(-5, 5, 3, -3));
            while (!stopped) {
                update();
                glClear(GL_COLOR_BUFFER_BIT);
                overlay.render();
                loop.frameDrawn();
            }
        }
        glfwMakeContextCurrent(NULL);
    }

    @Override
    protected void stop() {
        stopped = true;
    }

    @Override
    protected Area onScreen(float x, float y, float z) {
        return new Area((x + 5) * WIDTH / 10, (y + 3) * HEIGHT / 6, 0, 0);
    }
}
