package dev.tweakframe.imgui.internal.host.input;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Sight;
import dev.tweakframe.spec.Spec;
import java.util.List;
import org.joml.Vector2f;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWGamepadState;

/** A simulated pad. Its state takes the same way as one that GLFW has filled in. */
class GamepadTest {
    private static final int BACK = GLFW_GAMEPAD_BUTTON_BACK;
    private static final int A = GLFW_GAMEPAD_BUTTON_A;
    private static final int B = GLFW_GAMEPAD_BUTTON_B;
    private static final int UP = GLFW_GAMEPAD_BUTTON_DPAD_UP;
    private static final int DOWN = GLFW_GAMEPAD_BUTTON_DPAD_DOWN;
    private static final int RIGHT = GLFW_GAMEPAD_BUTTON_DPAD_RIGHT;

    private final GLFWGamepadState pad = new GLFWGamepadState(BufferUtils.createByteBuffer(GLFWGamepadState.SIZEOF));
    private GlWindow window;
    private Sight sight;
    private Overlay overlay;
    private Dialog dialog;

    @BeforeEach
    void attach() {
        window = GlWindow.offscreen(400, 240);
        sight = Sight.install();
        overlay = Overlay.attach(window.handle());
        dialog = overlay.open(
                "D",
                Spec.of(
                        field("Lives", 3),
                        field("Mode", "Easy").options("Easy", "Hard"),
                        field("At", new Vector2f(1, 2))));
        overlay.input().useGamepad(true);
        frames(); // GLFW is asked too, and has no pad.
        ((WindowInput) overlay.input()).readGamepadFrom(() -> GamepadRouter.buttonsOf(pad));
    }

    @AfterEach
    void detach() {
        if (window != null) {
            overlay.close();
            sight.close();
            window.close();
        }
    }

    @Test
    void itEditsEveryKindOfControlAndReachesTheMenus() {
        tap(BACK, RIGHT, RIGHT, DOWN, A, DOWN, A, DOWN, RIGHT, A, UP, GLFW_GAMEPAD_BUTTON_LEFT_BUMPER, A);
        assertThat(List.of(dialog.get("Lives"), dialog.get("Mode"), dialog.get("At")))
                .containsExactly(5, "Hard", new Vector2f(1, 3.1f));

        tap(GLFW_GAMEPAD_BUTTON_X, A);
        assertThat(dialog.get("At")).isEqualTo(new Vector2f(1, 2));
        tap(GLFW_GAMEPAD_BUTTON_START, A);
        assertThat(sight.texts("popup")).contains("Use a gamepad");
    }

    @Test
    void theStickMovesInOneDirectionAtATime() {
        tap(BACK);
        pad.axes(GLFW_GAMEPAD_AXIS_LEFT_X, 0.7f).axes(GLFW_GAMEPAD_AXIS_LEFT_Y, 0.71f);
        overlay.render();
        pad.axes(GLFW_GAMEPAD_AXIS_LEFT_X, 0.1f).axes(GLFW_GAMEPAD_AXIS_LEFT_Y, 0.1f);
        frames();
        assertThat(sight.focused()).isEqualTo("Mode Easy");
        assertThat(dialog.get("Lives")).isEqualTo(3);
    }

    @Test
    void theGameKeepsThePadUntilBackAndGetsItBack() {
        tap(RIGHT, A, B);
        assertThat(overlay.input().wantsGamepad()).isFalse();
        overlay.display().visible(false);
        tap(BACK);
        assertThat(overlay.input().wantsGamepad()).isTrue();
        tap(BACK, RIGHT);
        assertThat(overlay.input().wantsGamepad()).isFalse();

        overlay.input().useGamepad(false);
        tap(BACK, RIGHT);
        assertThat(dialog.get("Lives")).isEqualTo(3);
        assertThat(dialog.isOpen()).isTrue();
    }

    /** One frame down, so that no press repeats however slow the machine is. */
    private void tap(int... buttons) {
        for (int button : buttons) {
            pad.buttons(button, (byte) GLFW_PRESS);
            overlay.render();
            pad.buttons(button, (byte) GLFW_RELEASE);
            frames();
        }
    }

    private void frames() {
        for (int i = 0; i < 5; i++) {
            overlay.render();
        }
    }
}
