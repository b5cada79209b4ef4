package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL45C.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.imgui.testing.Picture;
import dev.tweakframe.imgui.testing.Xvfb;
import imgui.ImGui;
import java.util.Map;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GlStateTest {
    @ParameterizedTest
    @ValueSource(ints = {GLFW_OPENGL_CORE_PROFILE, GLFW_OPENGL_COMPAT_PROFILE})
    void whateverStateTheHostLeavesItIsKeptAndTheOverlayLooksTheSame(int profile) {
        Picture expected = tidyPicture();
        try (Stage stage = new Stage(GlWindow.offscreen(320, 240, () -> {
            glfwWindowHint(GLFW_OPENGL_PROFILE, profile);
            glfwWindowHint(GLFW_SRGB_CAPABLE, GLFW_TRUE);
        }))) {
            stage.window.clear();
            GlState.makeHostile(profile == GLFW_OPENGL_COMPAT_PROFILE);
            assertThat(glGetError()).isZero();
            Map<String, String> before = GlState.snapshot();
            assertThat(before).hasSizeGreaterThan(300);

            Panel panel = stage.attach();
            assertUntouched(before);
            panel.render();
            assertUntouched(before);
            stage.detach(panel);
            assertUntouched(before);

            assertThat(stage.window.picture().differences(expected)).isZero();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {GLFW_OPENGL_CORE_PROFILE, GLFW_OPENGL_COMPAT_PROFILE})
    void theScenesLinesKeepTheStateAndLookTheSameToo(int profile) {
        Picture expected = pictureOfLines(profile, () -> {});
        Picture hostile = pictureOfLines(profile, () -> {
            GlState.makeHostile(profile == GLFW_OPENGL_COMPAT_PROFILE);
            glEnable(GL_LINE_SMOOTH);
            glLineWidth(3);
        });
        assertThat(expected.at(160, 200)).isEqualTo(0xFFFFFF);
        assertThat(hostile.differences(expected)).isZero();
    }

    private static Picture pictureOfLines(int profile, Runnable setState) {
        try (GlWindow window = GlWindow.offscreen(321, 240, () -> glfwWindowHint(GLFW_OPENGL_PROFILE, profile))) {
            window.clear();
            setState.run();
            Map<String, String> before = GlState.snapshot();
            try (Overlay overlay = Overlay.attach(window.handle())) {
                overlay.scene().camera(new Matrix4f(), new Matrix4f());
                overlay.scene().line(0, -1, -0.5f, 0, 1, -0.5f);
                overlay.render();
                assertUntouched(before);
            }
            assertUntouched(before);
            return window.picture();
        }
    }

    @Test
    void anSrgbFramebufferDoesNotWashTheOverlayOut() {
        Picture expected = tidyPicture();
        try (Xvfb server = Xvfb.start();
                Stage stage =
                        new Stage(GlWindow.on(server, 320, 240, () -> glfwWindowHint(GLFW_SRGB_CAPABLE, GLFW_TRUE)))) {
            glEnable(GL_FRAMEBUFFER_SRGB);
            stage.window.clear();
            assertThat(stage.window.picture().at(0, 0)).as("encoded").isNotEqualTo(Picture.BACKGROUND);
            glDisable(GL_FRAMEBUFFER_SRGB);
            stage.window.clear();
            glEnable(GL_FRAMEBUFFER_SRGB);

            stage.attach().render();

            assertThat(stage.window.picture().differences(expected)).isZero();
        }
    }

    @Test
    void theProgramsOwnTexturesAreDrawnInColour() {
        try (Stage stage = new Stage(GlWindow.offscreen(320, 240))) {
            int texture = glGenTextures();
            glBindTexture(GL_TEXTURE_2D, texture);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_BGRA, GL_UNSIGNED_BYTE, new int[] {0xFF10C020});
            Panel panel = stage.attach();
            panel.extra = () -> ImGui.getForegroundDrawList().addImage(texture, 290, 0, 310, 20);
            stage.frame();

            assertThat(stage.window.picture().at(300, 10)).isEqualTo(0x10C020);
        }
    }

    @Test
    void aBareVersion32DrawsTheSameAndAnOlderOneIsRefused() {
        long drawn = tidyPicture().drawn();
        Jvm bare = new Jvm()
                .variable("MESA_GL_VERSION_OVERRIDE", "3.2")
                .variable(
                        "MESA_EXTENSION_OVERRIDE",
                        "-GL_ARB_sampler_objects -GL_ARB_viewport_array -GL_ARB_clip_control");

        assertThat(bare.run(OnePicture.class)).contains("3.2 (Core", drawn + " pixels, error 0", "exit 0");
        assertThat(new Jvm().option("-Dorg.lwjgl.opengl.maxVersion=3.1").run(OnePicture.class))
                .contains("IllegalStateException: Tweakframe needs OpenGL 3.2");
    }

    static final class OnePicture {
        public static void main(String[] args) {
            try (Stage stage = new Stage(GlWindow.offscreen(320, 240))) {
                stage.attach();
                stage.frame();
                System.out.println(glGetString(GL_VERSION));
                System.out.println(stage.window.picture().drawn() + " pixels, error " + glGetError());
            }
        }
    }

    private static void assertUntouched(Map<String, String> before) {
        assertThat(glGetError()).isZero();
        assertThat(GlState.snapshot()).containsAllEntriesOf(before);
    }

    private static Picture tidyPicture() {
        try (Stage stage = new Stage(GlWindow.offscreen(320, 240))) {
            stage.attach();
            stage.frame();
            Picture picture = stage.window.picture();
            assertThat(picture.drawn()).isGreaterThan(30_000);
            return picture;
        }
    }
}
