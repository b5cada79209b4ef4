package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.glfw.GLFWNativeX11.glfwGetX11Window;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.testing.Xdotool;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VisibilityTest extends OnX {
    private Panel panel;
    private Display display;

    @BeforeEach
    void attach() {
        panel = stage.attach();
        display = panel.host.display();
        stage.settle();
    }

    @Test
    void theToggleKeyHidesAndShowsAndNobodyElseHearsIt() {
        display.toggleKey(GLFW_KEY_GRAVE_ACCENT);

        key("grave");
        assertThat(stage.window.picture().drawn()).isZero();
        key("grave");
        assertThat(stage.window.picture().drawn()).isPositive();
        assertThat(stage.heard).isEmpty();
    }

    @Test
    void aToggleKeyThatIsACharacterCanStillBeTyped() {
        display.toggleKey(GLFW_KEY_GRAVE_ACCENT);
        click(panel.entry);
        key("grave");

        assertThat(panel.text.get()).isEqualTo("`");
        assertThat(display.isVisible()).isTrue();
    }

    @Test
    void hiddenItSwallowsNothingAndReplaysNothing() {
        click(panel.entry);
        display.visible(false);
        user.click(panel.button.x, panel.button.y)
                .click(Xdotool.WHEEL_UP)
                .key("w")
                .key("ctrl+z");
        stage.settle();
        assertThat(stage.heard).containsSubsequence("+button0", "-button0", "wheel", "+W", "'w'", "-W", "+Z", "-Z");
        assertThat(panel.host.input().wantsMouse()).isFalse();
        assertThat(panel.host.input().wantsKeyboard()).isFalse();

        display.visible(true);
        stage.settle();
        assertThat(panel.clicks + panel.undos + panel.wheel).isZero();
        assertThat(panel.text.get()).isEmpty();
    }

    @Test
    void aPressThatHidingInterruptsClicksNothingAndKeepsItsRelease() {
        user.move(panel.button.x, panel.button.y).press();
        stage.settle();
        display.visible(false);
        stage.frame();
        user.release();
        stage.frame();
        display.visible(true);
        stage.settle();

        assertThat(panel.clicks).isZero();
        assertThat(stage.heard).isEmpty();
        click(panel.button);
        assertThat(panel.clicks).isOne();
    }

    @Test
    void inMouseLookNothingIsHoveredClickedOrTypedIn() {
        click(panel.entry);
        user.move(panel.button.x, panel.button.y);
        stage.settle();
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        stage.settle();
        user.moveBy(2, 1).click(Xdotool.LEFT).key("w");
        stage.settle();

        assertThat(panel.button.hovered).isFalse();
        assertThat(panel.clicks).isZero();
        assertThat(stage.heard).containsExactly("+button0", "-button0", "+W", "'w'", "-W");
    }

    @Test
    void showingFreesTheCursorAndHidingResumesTheLookWhereItWas() {
        display.visible(false).toggleKey(GLFW_KEY_F1).freesCursor(true);
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        stage.settle();
        glfwSetCursorPos(stage.handle, 5000, 6000);

        key("F1");
        assertThat(cursorMode()).isEqualTo(GLFW_CURSOR_NORMAL);
        stage.moves.clear();
        click(panel.button);
        assertThat(panel.clicks).isOne();
        assertThat(stage.moves).isEmpty();

        key("F1");
        assertThat(cursorMode()).isEqualTo(GLFW_CURSOR_DISABLED);
        user.moveBy(3, 4);
        stage.settle();
        assertThat(stage.moves).endsWith("5003,6004");
    }

    @Test
    void closingGivesAFreedCursorBack() {
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_DISABLED);
        display.freesCursor(true);
        stage.frame();
        assertThat(cursorMode()).isEqualTo(GLFW_CURSOR_NORMAL);

        stage.detach(panel);
        assertThat(cursorMode()).isEqualTo(GLFW_CURSOR_DISABLED);
    }

    @Test
    void aHiddenCursorStaysHidden() {
        glfwSetInputMode(stage.handle, GLFW_CURSOR, GLFW_CURSOR_HIDDEN);
        click(panel.button);
        click(panel.entry);

        assertThat(panel.clicks).isOne();
        assertThat(cursorMode()).isEqualTo(GLFW_CURSOR_HIDDEN);
    }

    @Test
    void theCloseButtonIsTheProgramsUntilItIsRouted() {
        clickClose();
        assertThat(glfwWindowShouldClose(stage.handle)).isTrue();

        display.visible(false);
        panel.host.input().onCloseRequest(() -> stage.heard.add("asked"));
        clickClose();
        assertThat(glfwWindowShouldClose(stage.handle)).isFalse();
        assertThat(display.isVisible()).isTrue();
        assertThat(stage.heard).containsExactly("close", "asked");
    }

    private void clickClose() {
        server.clickCloseButton(glfwGetX11Window(stage.handle));
        stage.settle();
    }

    private int cursorMode() {
        return glfwGetInputMode(stage.handle, GLFW_CURSOR);
    }
}
