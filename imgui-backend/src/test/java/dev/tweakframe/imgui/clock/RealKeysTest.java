package dev.tweakframe.imgui.clock;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_K;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_PERIOD;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_WORLD_2;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xvfb;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The shortcuts on an X server, where it shows which keys the game still gets. */
class RealKeysTest {
    private final Cart cart = new Cart();
    private final List<Integer> games = new ArrayList<>();

    @Test
    void theClockTakesItsChordsAndLeavesTheSameKeysWithoutCtrlToTheGame() {
        try (Xvfb server = Xvfb.start();
                GlWindow window = GlWindow.on(server, 800, 200);
                Overlay overlay = Overlay.attach(window.handle());
                Operator user = new Operator(server, () -> frame(overlay))) {
            overlay.clock().record(cart);
            overlay.clock().pause();
            overlay.input().onKey((key, action, mods) -> {
                if (action == GLFW_PRESS && key <= GLFW_KEY_WORLD_2) {
                    games.add(key);
                }
            });

            user.settle()
                    .key("ctrl+shift+period")
                    .await(() -> assertThat(cart.steps).isEqualTo(60));
            user.key("ctrl+comma").key("period").key("k").key("ctrl+space");

            assertThat(cart.steps).isEqualTo(59);
            assertThat(games).containsExactly(GLFW_KEY_PERIOD, GLFW_KEY_K, GLFW_KEY_SPACE);
        }
    }

    private void frame(Overlay overlay) {
        glfwPollEvents();
        overlay.clock().advance(Cart.STEP, cart::step);
        overlay.render();
    }
}
