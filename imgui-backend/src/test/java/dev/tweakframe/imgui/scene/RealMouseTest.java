package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xvfb;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** Picking and handles in a real window, beside a game that listens to the mouse and the keyboard. */
class RealMouseTest {
    static final class Crate {
        final Vector3f position = new Vector3f(3, -1, 0);
    }

    private final Crate crate = new Crate();
    private final TestCamera camera = TestCamera.flat(800, 480);
    private final List<String> heardByGame = new ArrayList<>();
    private Operator user;

    @Test
    void theGameHearsOnlyTheClicksThatAreNotTheScenes() {
        try (Xvfb server = Xvfb.start();
                GlWindow window = GlWindow.on(server, 800, 480)) {
            glfwSetMouseButtonCallback(window.handle(), (w, button, action, mods) -> heardByGame.add("button"));
            glfwSetKeyCallback(window.handle(), (w, key, code, action, mods) -> heardByGame.add("key " + key));
            try (Overlay overlay = Overlay.attach(window.handle());
                    Operator operator = new Operator(server, () -> frame(window, overlay))) {
                overlay.scene().positions(crate, "position");
                user = operator.settle();
                pickTheCrate();
                pressOnTheHandleInTheFrameOfTheMove();
                cancelADragWithEscape();
                clickElsewhereInTheFrameOfLeavingTheHandle();
            }
        }
    }

    private void frame(GlWindow window, Overlay overlay) {
        glfwPollEvents();
        window.clear();
        camera.giveTo(overlay.scene());
        overlay.render();
    }

    private void pickTheCrate() {
        user.key("ctrl+e").click(700, 400).key("ctrl+e");
        assertThat(user.windows()).contains("Crate");
        assertThat(heardByGame).doesNotContain("button");
        heardByGame.clear();
    }

    private Area onTheXAxis() {
        return camera.at(crate.position.x + 0.9f, crate.position.y, 0);
    }

    private void pressOnTheHandleInTheFrameOfTheMove() {
        user.drag(onTheXAxis(), -100, 30);
        assertThat(crate.position.x).isCloseTo(1, within(0.03f));
        assertThat(crate.position.y).isEqualTo(-1);
        assertThat(heardByGame).isEmpty();
    }

    private void cancelADragWithEscape() {
        Vector3f before = new Vector3f(crate.position);
        Area grip = onTheXAxis();
        user.perform(mouse -> mouse.move(grip.x(), grip.y()).press()).perform(mouse -> mouse.moveBy(100, 0));
        assertThat(crate.position.x).isCloseTo(3, within(0.05f));

        user.key("Escape").perform(mouse -> mouse.moveBy(0, 90).release());
        assertThat(crate.position).isEqualTo(before);
        assertThat(user.windows()).contains("Crate");
        assertThat(heardByGame).isEmpty();
    }

    private void clickElsewhereInTheFrameOfLeavingTheHandle() {
        Area grip = onTheXAxis();
        user.perform(mouse -> mouse.move(grip.x(), grip.y())).click(grip.x(), grip.y() + 20);
        assertThat(heardByGame).containsExactly("button", "button");
    }
}
