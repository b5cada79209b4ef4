package dev.tweakframe.demos.hosts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.GlWindow;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFWNativeX11;

/** Only the render thread is in step with the test. The main thread runs free, so each effect is waited for. */
class RenderThreadExampleTest extends Hosted {
    private final World world = new World();
    private final List<Integer> heard = new CopyOnWriteArrayList<>();
    private volatile long window;
    private volatile long xWindow;
    private final RenderThreadExample program = new RenderThreadExample() {
        @Override
        void swap(long window) {
            loop.frameDrawn();
            super.swap(window);
        }
    };

    @Override
    protected void run() {
        try (GlWindow opened = GlWindow.on(server, 640, 320)) {
            window = opened.handle();
            xWindow = GLFWNativeX11.glfwGetX11Window(window);
            glfwSetKeyCallback(window, (w, key, scancode, action, mods) -> heard.add(key));
            glfwMakeContextCurrent(NULL);
            program.run(window, world);
            assertThat(glfwSetCursorEnterCallback(window, null))
                    .as("the overlay's callback")
                    .isNull();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    protected void stop() {
        if (!loop.hasEnded()) {
            glfwSetWindowShouldClose(window, true);
        }
    }

    @Test
    void aUserEditsAndQuitsAndBothThreadsClose() {
        user.click("gravity")
                .await(() ->
                        assertThat(user.sight().word("World", "9.81").color()).isEqualTo(Theme.ACCENT));
        user.settle()
                .write("1.62")
                .key("Return")
                .await(() -> assertThat(world.gravity).isEqualTo(1.62));
        user.settle().key("w").await(() -> assertThat(heard).containsOnly(GLFW_KEY_W));

        server.clickCloseButton(xWindow);
        user.await(() -> assertThat(user.texts()).contains("Quit?")).settle();
        assertThat(loop.hasEnded()).isFalse();
        user.click("Yes").await(() -> assertThat(loop.hasEnded()).isTrue());
    }
}
