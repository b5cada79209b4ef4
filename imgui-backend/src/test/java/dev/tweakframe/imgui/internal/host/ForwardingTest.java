package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWKeyCallback;

class ForwardingTest extends OnX {
    private final List<String> left = new ArrayList<>();

    @Test
    void aProgramThatOwnsAllCallbacksForwardsThem() {
        Panel panel = stage.attach(Embedding.FORWARDED_EVENTS);
        stage.settle();
        click(panel.button);
        assertThat(stage.heard).as("no callback was replaced").containsExactly("+button0", "-button0");
        assertThatIllegalStateException()
                .isThrownBy(() -> panel.host.input().onCloseRequest(() -> {}))
                .withMessageContaining("from your own");

        forwardAndUse(panel);
    }

    @Test
    void callbacksSetAfterAttachForwardAndOutliveTheOverlay() {
        Panel panel = stage.attach();
        stage.settle();
        forwardAndUse(panel);

        stage.detach(panel);
        left.clear();
        click(panel.button);
        assertThat(left).containsExactly("button", "button");
    }

    @Test
    void closingGivesTheCallbacksBack() {
        GLFWKeyCallback original = glfwSetKeyCallback(stage.handle, null);
        glfwSetKeyCallback(stage.handle, original);
        Panel panel = stage.attach();
        stage.settle();
        stage.detach(panel);

        click(panel.button);
        assertThat(stage.heard).containsExactly("+button0", "-button0");
        assertThat(glfwSetKeyCallback(stage.handle, original)).isEqualTo(original);
        assertThat(glfwSetCursorEnterCallback(stage.handle, null)).isNull();
    }

    @Test
    void twoOverlaysOnOneWindowCloseInEitherOrder() {
        Panel first = stage.attach();
        Panel second = stage.attach();
        stage.settle();
        stage.detach(first);

        click(second.button);
        key("w");
        assertThat(second.clicks).isOne();
        assertThat(stage.heard).containsExactly("+W", "'w'", "-W");
    }

    @Test
    void callbacksThatTheProgramHasFreedAreNotFreedAgain() {
        Panel panel = stage.attach();
        Callbacks.glfwFreeCallbacks(stage.handle);
        stage.detach(panel);

        assertThat(glfwSetKeyCallback(stage.handle, null)).isNull();
    }

    private void forwardAndUse(Panel panel) {
        Input input = panel.host.input();
        long window = stage.handle;
        glfwSetKeyCallback(window, (w, key, code, action, mods) -> keep("key", input.key(key, code, action, mods)));
        glfwSetCharCallback(window, (w, codePoint) -> keep("character", input.character(codePoint)));
        glfwSetMouseButtonCallback(window, (w, b, action, mods) -> keep("button", input.mouseButton(b, action, mods)));
        glfwSetCursorPosCallback(window, (w, x, y) -> input.cursorPos(x, y));

        click(panel.entry);
        key("a");
        key("Return");
        assertThat(panel.text.get()).isEqualTo("a");
        assertThat(left).isEmpty();

        key("a");
        assertThat(left).containsExactly("key", "character", "key");
    }

    private void keep(String event, boolean used) {
        if (!used) {
            left.add(event);
        }
    }
}
