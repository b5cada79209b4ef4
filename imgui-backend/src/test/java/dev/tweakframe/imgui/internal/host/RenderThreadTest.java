package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.host.Embedding;
import imgui.ImGui;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RenderThreadTest extends OnX {
    private final ExecutorService renderThread = Executors.newSingleThreadExecutor(task -> new Thread(task, "render"));
    private Panel panel;

    @BeforeEach
    void attach() {
        glfwMakeContextCurrent(NULL);
        panel = new Panel(stage.handle, Embedding.RENDER_THREAD);
        onRenderThread(stage.window::makeCurrent);
        settle();
    }

    @AfterEach
    void closeOnBothThreads() {
        if (panel == null) {
            return; // The test was skipped.
        }
        onRenderThread(() -> {
            panel.close();
            glfwMakeContextCurrent(NULL);
        });
        renderThread.shutdown();
        panel.close();
        assertThat(glfwSetCursorEnterCallback(stage.handle, null)).isNull();
    }

    @Test
    void clicksAndTypingCrossOverWhileBothThreadsRun() {
        var frames = CompletableFuture.runAsync(
                () -> {
                    for (int i = 0; i < 100_000 && panel.clicks < 5; i++) {
                        panel.render();
                    }
                },
                renderThread);
        user.move(panel.button.x, panel.button.y);
        for (int i = 0; i < 5; i++) {
            user.press().release();
            poll();
        }
        frames.join();
        user.click(panel.entry.x, panel.entry.y);
        settle();
        user.type("hi").key("Return");
        settle();
        user.click(SCENE_X, SCENE_Y);
        settle();

        assertThat(panel.clicks).isEqualTo(5);
        assertThat(panel.text.get()).isEqualTo("hi");
        assertThat(stage.heard).containsExactly("+button0", "-button0");
    }

    @Test
    void theClipboardIsTouchedOnTheMainThreadOnly() throws IOException {
        Xclip other = new Xclip(server);
        other.copy("pasted");
        user.click(panel.entry.x, panel.entry.y);
        settle();
        user.key("ctrl+v");
        settle();
        assertThat(panel.text.get()).isEqualTo("pasted");

        panel.extra = () -> ImGui.setClipboardText("copied");
        onRenderThread(panel::render);
        assertThat(other.paste()).isEqualTo("pasted");
        poll();
        assertThat(other.paste()).isEqualTo("copied");
    }

    @Test
    void aPasteByMouseAsInARowsMenuGetsTheClipboardToo() throws IOException {
        new Xclip(server).copy("pasted");
        String[] pasted = {""};
        panel.extra = () -> pasted[0] = panel.clicks > 0 ? ImGui.getClipboardText() : "";
        user.click(panel.button.x, panel.button.y);
        settle();

        assertThat(pasted).containsExactly("pasted");
    }

    @Test
    void theCursorAndTheWindowAreLeftToTheMainThread() {
        float[] width = new float[1];
        panel.extra = () -> width[0] = ImGui.getIO().getDisplaySizeX();
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        glfwSetWindowSize(stage.handle, 450, 300);
        onRenderThread(() -> {
            panel.host.display().freesCursor(true);
            panel.render();
        });
        assertThat(glfwGetInputMode(stage.handle, GLFW_CURSOR)).isEqualTo(GLFW_CURSOR_DISABLED);
        assertThat(width[0]).isEqualTo(480);

        settle();
        assertThat(glfwGetInputMode(stage.handle, GLFW_CURSOR)).isEqualTo(GLFW_CURSOR_NORMAL);
        assertThat(width[0]).isEqualTo(450);
    }

    @Test
    void eachThreadIsToldWhenItDoesTheOthersWork() {
        assertThatThrownBy(panel::render).hasMessageContaining("draws on \"render\"");
        assertThatThrownBy(() -> onRenderThread(panel.host.input()::sync)).hasMessageContaining("not on \"render\"");
    }

    private void settle() {
        poll();
        onRenderThread(() -> {
            for (int i = 0; i < 24; i++) {
                panel.render();
            }
        });
    }

    private void poll() {
        glfwPollEvents();
        panel.host.input().sync();
    }

    private void onRenderThread(Runnable task) {
        CompletableFuture.runAsync(task, renderThread).join();
    }
}
