package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.testing.Xdotool;
import imgui.ImGui;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoutingTest extends OnX {
    private Panel panel;
    private Input input;

    @BeforeEach
    void attach() {
        panel = stage.attach();
        input = panel.host.input();
        stage.settle();
    }

    @Test
    void theSceneKeepsItsClicksWheelKeysAndMoves() {
        user.click(SCENE_X, SCENE_Y - 10).click(Xdotool.WHEEL_UP).key("w");
        stage.settle();

        assertThat(stage.heard).containsExactly("+button0", "-button0", "wheel", "+W", "'w'", "-W");
        assertThat(stage.moves).endsWith("400,270");
        assertThat(panel.wheel).isZero();
    }

    @Test
    void aClickGoesToWhatIsUnderItEvenWhenThePointerArrivesInTheSameFrame() {
        user.click(panel.button.x, panel.button.y).click(Xdotool.WHEEL_UP);
        stage.settle();
        assertThat(panel.clicks).isOne();
        assertThat(panel.wheel).isOne();
        assertThat(stage.heard).isEmpty();

        user.click(SCENE_X, SCENE_Y);
        stage.settle();
        assertThat(stage.heard).containsExactly("+button0", "-button0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Return", "Escape"})
    void typingAndTheKeyThatEndsItStayInTheOverlay(String end) {
        List<Integer> withMods = new ArrayList<>();
        stage.detach(panel);
        glfwSetCharModsCallback(stage.handle, (w, codePoint, mods) -> withMods.add(codePoint));
        attach();
        click(panel.entry);
        user.type("Wasd!").key("BackSpace");
        stage.settle();
        assertThat(panel.text.get()).isEqualTo("Wasd");

        key(end);
        assertThat(stage.heard).isEmpty();

        key("w");
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W");
        assertThat(withMods).containsExactly((int) 'w');
    }

    @Test
    void aKeyHeldBeforeAnEditRepeatsAndIsReleasedInTheScene() {
        user.keyDown("w");
        click(panel.entry);
        assertThat(input.key(GLFW_KEY_W, glfwGetKeyScancode(GLFW_KEY_W), GLFW_REPEAT, 0))
                .isFalse();
        assertThat(input.character('w')).isFalse();
        user.keyUp("w");
        stage.settle();

        assertThat(stage.heard).startsWith("+W").endsWith("-W");
        assertThat(panel.text.get()).isEmpty();
    }

    @Test
    void aDragBegunInTheSceneStaysThereAcrossADialog() {
        user.press().move(panel.button.x, panel.button.y);
        stage.settle();
        assertThat(input.wantsMouse()).isFalse();
        assertThat(panel.button.hovered).isFalse();

        user.click(Xdotool.WHEEL_UP).click(Xdotool.RIGHT).release();
        stage.settle();
        assertThat(stage.heard).containsExactly("+button0", "wheel", "+button1", "-button1", "-button0");
        assertThat(panel.clicks).isZero();
        assertThat(input.wantsMouse()).isTrue();
    }

    @Test
    void aDraggedSliderKeepsTheMouseOutsideTheWindowButLeavesTheKeys() {
        user.move(panel.slider.x, panel.slider.y).press();
        stage.settle();
        user.move(900, 600).key("w");
        stage.settle();
        assertThat(input.wantsMouse()).isTrue();
        assertThat(input.wantsKeyboard()).isFalse();

        user.release();
        stage.settle();
        assertThat(panel.level[0]).isOne();
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W");
    }

    @Test
    void aDragWithinOneFrameEndsWhereItWasReleased() {
        user.move(panel.slider.x, panel.slider.y).press().move(SCENE_X, SCENE_Y).release();
        stage.settle();

        assertThat(panel.level[0]).isOne();
    }

    @Test
    void aProgramThatPollsDoesNotSeeTheEscapeThatEndsAnEdit() {
        assertThat(input.wantsKeyboard()).isFalse();
        click(panel.entry);
        assertThat(input.wantsKeyboard()).isTrue();

        user.keyDown("Escape");
        stage.settle();
        assertThat(glfwGetKey(stage.handle, GLFW_KEY_ESCAPE)).isEqualTo(GLFW_PRESS);
        assertThat(input.wantsKeyboard()).isTrue();

        user.keyUp("Escape");
        stage.settle();
        assertThat(input.wantsKeyboard()).isFalse();
    }

    @Test
    void aClickInTheSceneEndsAnEditAndReachesTheProgram() {
        click(panel.entry);
        user.click(SCENE_X, SCENE_Y);
        stage.settle();

        assertThat(input.wantsKeyboard()).isFalse();
        assertThat(stage.heard).containsExactly("+button0", "-button0");
    }

    @Test
    void aClaimedShortcutKeepsItsModifierHoweverQuickly() {
        user.keyDown("ctrl");
        stage.settle();
        user.key("z").keyUp("ctrl");
        stage.settle();

        assertThat(panel.undos).isOne();
        assertThat(stage.heard).containsExactly("+Ctrl", "-Ctrl");
    }

    @Test
    void aShortcutFollowsTheKeyboardLayout() {
        server.run("setxkbmap", "de");
        try {
            user.key("ctrl"); // The server applies a layout to the test keyboard when that is next used.
            server.run("setxkbmap", "de");
            closeStage();
            openStage();
            attach();
            assertThat(glfwGetKeyName(GLFW_KEY_Y, 0)).isEqualTo("z");

            key("ctrl+z");
            assertThat(panel.undos).isOne();
        } finally {
            server.run("setxkbmap", "us");
        }
    }

    @Test
    void aModalTakesEverything() {
        panel.extra = () -> {
            ImGui.openPopup("Modal");
            if (ImGui.beginPopupModal("Modal")) {
                ImGui.endPopup();
            }
        };
        stage.settle();
        user.click(SCENE_X, SCENE_Y).key("w");
        stage.settle();

        assertThat(stage.heard).isEmpty();
        assertThat(input.wantsKeyboard()).isTrue();
    }

    @Test
    void theKeyListenerHearsWhatTheOverlayLeavesAndMayThrow() {
        List<Integer> pressed = new ArrayList<>();
        input.onKey((key, action, mods) -> {
            if (action == GLFW_PRESS) {
                pressed.add(key);
                throw new IllegalStateException("no ammo");
            }
        });
        key("a");
        click(panel.entry);
        key("b");

        assertThat(pressed).containsExactly(GLFW_KEY_A);
        assertThat(panel.faults).containsExactly("Key listener: no ammo");
        assertThat(stage.heard).containsExactly("+A", "'a'", "-A");
    }

    @Test
    void nothingIsHoveredOnceThePointerHasLeftTheWindow() {
        user.move(panel.button.x, panel.button.y);
        stage.settle();
        assertThat(panel.button.hovered).isTrue();

        user.move(900, 600);
        stage.settle();
        assertThat(panel.button.hovered).isFalse();
        assertThat(input.wantsMouse()).isFalse();
    }
}
