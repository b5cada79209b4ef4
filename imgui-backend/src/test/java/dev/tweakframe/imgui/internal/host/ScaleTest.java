package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import dev.tweakframe.imgui.internal.host.input.WindowInput;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Xvfb;
import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({"1, 1, 15", "1.5, 1, 23", "2, 1, 30", "2, 0.75, 23"})
    void theDesktopsScaleAndTheUsersSizeTheFontAndClicksStillHit(double content, double user, int fontSize) {
        try (Xvfb server = Xvfb.start()) {
            server.setContentScale(content);
            try (Stage stage = new Stage(GlWindow.on(server, 640, 480))) {
                Panel panel = stage.attach();
                panel.host.display().scale(user);
                stage.settle();
                server.xdotool().click(panel.button.x, panel.button.y);
                stage.settle();

                assertThat(panel.fontSize).isEqualTo(fontSize);
                assertThat(panel.clicks).isOne();
            }
        }
    }

    /** X11 has one scale and no Retina displays, so the canvas is given their measurements directly. */
    @Test
    void aWindowMovedToARetinaDisplayIsRedrawnAndHitInPixels() {
        Faults fail = (source, fault) -> {
            throw new AssertionError(source, fault);
        };
        try (GlWindow window = GlWindow.offscreen(640, 480)) {
            DisplaySettings display = new DisplaySettings();
            WindowInput input = new WindowInput(
                    window.handle(), display, (key, mods) -> false, fail, List.of(Embedding.FORWARDED_EVENTS));
            OverlaySurface surface = new OverlaySurface(display, fail);
            input.cursorPos(100, 50);

            assertThat(frame(surface, input, new WindowMetrics(320, 240, 1, 1))).containsExactly(15, 100, 50);
            input.cursorPos(150, 50);
            assertThat(input.wantsMouse()).isTrue();

            input.cursorPos(100, 50);
            assertThat(frame(surface, input, new WindowMetrics(640, 480, 2, 2))).containsExactly(30, 200, 100);
            input.cursorPos(150, 50);
            assertThat(input.wantsMouse()).isFalse();
            surface.closeImGui();
            surface.closeGl();
        }
    }

    @Test
    void aMinimisedWindowSkipsItsFrames() {
        try (Stage stage = new Stage(GlWindow.offscreen(320, 240))) {
            Panel panel = stage.attach();
            glfwIconifyWindow(stage.handle);
            assertThat(panel.render()).isFalse();
            glfwRestoreWindow(stage.handle);
            assertThat(panel.render()).isTrue();

            glfwSetWindowSize(stage.handle, 0, 0);
            assertThat(panel.render()).isFalse();
            glfwSetWindowSize(stage.handle, 320, 240);
            assertThat(panel.render()).isTrue();
            assertThat(panel.faults).isEmpty();
        }
    }

    /** Draws a window of 250 pixels, and returns the font size and where ImGui sees the pointer. */
    private static float[] frame(OverlaySurface surface, WindowInput input, WindowMetrics metrics) {
        surface.begin(metrics, input.feed());
        ImGui.setNextWindowPos(0, 0);
        ImGui.setNextWindowSize(250, 250);
        ImGui.begin("Fixed");
        ImGui.end();
        float[] seen = {ImGui.getFontSize(), ImGui.getMousePosX(), ImGui.getMousePosY()};
        surface.end(input.feed());
        return seen;
    }
}
