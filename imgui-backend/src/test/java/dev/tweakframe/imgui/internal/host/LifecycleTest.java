package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.host.input.GlfwErrors;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Jvm;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.ImGuiStyle;
import imgui.callback.ImStrConsumer;
import imgui.callback.ImStrSupplier;
import imgui.internal.ImGuiContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL;

class LifecycleTest {
    @AutoClose
    private final Stage stage = new Stage(GlWindow.offscreen(320, 240));

    @Test
    void theProgramsOwnContextStaysCurrentAndUnused() {
        ImGui.init();
        ImGuiContext theirs = ImGui.createContext();
        try {
            Panel panel = stage.attach();
            assertThat(ImGui.getCurrentContext().ptr).isEqualTo(theirs.ptr);
            stage.frame();
            panel.host.input().cursorPos(panel.button.x, panel.button.y);
            assertThat(panel.host.input().wantsMouse()).isTrue();
            stage.detach(panel);

            assertThat(ImGui.getCurrentContext().ptr).isEqualTo(theirs.ptr);
            assertThat(ImGui.getFrameCount()).isZero();
        } finally {
            ImGui.destroyContext(theirs);
        }
    }

    @Test
    void theProgramsCachedIoAndStyleAndItsClipboardStayItsOwn() {
        ImGui.init();
        ImGuiContext theirs = ImGui.createContext();
        try {
            ImGuiIO io = ImGui.getIO();
            ImGuiStyle style = ImGui.getStyle();
            List<Long> addresses = List.of(io.ptr, style.ptr, io.getFonts().ptr);
            var fonts = io.getFonts();
            List<String> copied = new ArrayList<>();
            io.setGetClipboardTextFn(new ImStrSupplier() {
                @Override
                public String get() {
                    return "theirs";
                }
            });
            io.setSetClipboardTextFn(new ImStrConsumer() {
                @Override
                public void accept(String text) {
                    copied.add(text);
                }
            });
            Panel panel = stage.attach();
            assertThat(List.of(io.ptr, style.ptr, fonts.ptr)).isEqualTo(addresses);
            panel.extra = () -> ImGui.setClipboardText("ours 🐢");
            stage.frame();

            assertThat(List.of(io.ptr, style.ptr, fonts.ptr)).isEqualTo(addresses);
            assertThat(glfwGetClipboardString(NULL)).isEqualTo("ours 🐢");
            assertThat(ImGui.getClipboardText()).isEqualTo("theirs");
            ImGui.setClipboardText("mine");
            assertThat(copied).containsExactly("mine");
            stage.detach(panel);
            assertThat(List.of(io.ptr, style.ptr, fonts.ptr)).isEqualTo(addresses);
        } finally {
            ImGui.destroyContext(theirs);
        }
    }

    @Test
    void aWindowOfOpenGlEsOrOfNoApiIsNamedAsSuch() {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
        long vulkan = glfwCreateWindow(8, 8, "", NULL, NULL);
        assertThatIllegalStateException().isThrownBy(() -> new Panel(vulkan)).withMessageContaining("Vulkan");

        glfwWindowHint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API);
        glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        long embedded = glfwCreateWindow(8, 8, "", NULL, NULL);
        glfwMakeContextCurrent(embedded);
        assertThatIllegalStateException().isThrownBy(() -> new Panel(embedded)).withMessageContaining("OpenGL ES");
    }

    /** The stage fails a test in which GLFW's error callback is called. */
    @Test
    void aKeyWithNoNameIsNoErrorOfTheProgram() {
        assertThat(GlfwErrors.ignoredIn(() -> glfwGetKeyName(GLFW_KEY_UNKNOWN, 9999)))
                .isNull();
        assertThat(glfwGetError(null)).isEqualTo(GLFW_NO_ERROR);
    }

    @Test
    void aMissingPartOfLwjglIsNamed() {
        assertThat(new Jvm().withoutJar("lwjgl-glfw").run(Attach.class))
                .contains("IllegalStateException: Tweakframe needs lwjgl, lwjgl-glfw", "org.lwjgl.glfw.GLFW");
    }

    static final class Attach {
        public static void main(String[] args) {
            Overlay.attach(1).close();
        }
    }

    @Test
    void noSettingsFileIsWritten() {
        Panel panel = stage.attach();
        stage.settle();
        stage.detach(panel);

        assertThat(Path.of("imgui.ini")).doesNotExist();
    }

    @Test
    void aFailedAssertionIsAFaultAndTheNextFrameDraws() {
        Panel panel = stage.attach();
        panel.extra = () -> ImGui.begin("Never ended");
        stage.frame();
        assertThat(panel.faults).singleElement().asString().contains("Dear ImGui", "did you forget to call End");

        panel.extra = () -> {};
        stage.frame();
        assertThat(panel.faults).hasSize(1);
        assertThat(stage.window.picture().drawn()).isPositive();
    }

    @Test
    void attachingSaysWhatIsMissing() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Panel(NULL))
                .withMessageContaining("glfwCreateWindow");
        GL.setCapabilities(null);
        assertThatIllegalStateException().isThrownBy(stage::attach).withMessageContaining("GL.createCapabilities()");
        glfwMakeContextCurrent(NULL);
        assertThatIllegalStateException().isThrownBy(stage::attach).withMessageContaining("glfwMakeContextCurrent");

        assertThat(glfwSetCursorEnterCallback(stage.handle, null)).isNull();
    }

    @Test
    void misuseIsRefusedAndLeavesTheOverlayWorking() {
        Panel panel = stage.attach();
        assertThatThrownBy(CompletableFuture.runAsync(panel::render)::join)
                .hasMessageContainingAll("render() was called on thread", "Embedding.RENDER_THREAD");
        assertThatThrownBy(CompletableFuture.runAsync(panel::close)::join)
                .hasMessageContaining("close() was called on thread");
        glfwMakeContextCurrent(NULL);
        assertThatIllegalStateException().isThrownBy(panel::render).withMessageContaining("glfwMakeContextCurrent");

        stage.window.makeCurrent();
        panel.extra = panel::close;
        assertThatIllegalStateException().isThrownBy(panel::render).withMessageContaining("while it draws");
        panel.extra = panel::render;
        assertThatIllegalStateException().isThrownBy(panel::render).withMessageContaining("once per frame");

        panel.extra = () -> {};
        assertThat(panel.render()).isTrue();
    }

    @Test
    void closingTwiceIsHarmlessButRenderingAfterwardsIsRefused() {
        Panel panel = stage.attach();
        panel.close();
        glfwMakeContextCurrent(NULL);
        panel.close();

        assertThatIllegalStateException().isThrownBy(panel::render).withMessageContaining("closed");
    }

    @Test
    void missingNativesAreNamed() {
        assertThat(new Jvm().withoutJar("imgui-java-natives").run(GlStateTest.OnePicture.class))
                .contains(
                        "IllegalStateException: Dear ImGui's native library did not load", "imgui-java-natives-linux");
    }

    @Test
    void anotherVersionOfTheBindingIsNamed(@TempDir Path folder) throws IOException {
        Path imgui = Files.createDirectory(folder.resolve("imgui"));
        Files.writeString(imgui.resolve("imgui-java.properties"), "imgui.java.version=1.99.1");

        assertThat(new Jvm().withFirst(folder).run(GlStateTest.OnePicture.class))
                .containsPattern("built against imgui-java 1\\.\\d+\\.\\d+, but 1.99.1 is in use")
                .contains("works only with 1.87.7 and 1.88.0", "tweakframe-agent.jar")
                .doesNotContain("-Dimgui.version");
    }
}
