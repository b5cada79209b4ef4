package dev.tweakframe.demos.hosts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.testing.GlWindow;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import dev.tweakframe.imgui.testing.Xvfb;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class PollingExampleTest {
    @Test
    void theGameGetsWhatTheOverlayLeavesAndItsEditsBetweenSteps() {
        try (Xvfb server = Xvfb.start();
                GlWindow window = GlWindow.on(server, 640, 320);
                Overlay overlay = Overlay.attach(window.handle())) {
            PollingExample game = new PollingExample(window.handle(), overlay);
            try (Operator user = new Operator(server, game::frame)) {
                user.settle().click("name").perform(keys -> keys.keyDown("w"));
                user.perform(keys -> keys.keyUp("w").click(Xdotool.WHEEL_UP)).key("Return");
                assertThat(game.steps).isZero();
                assertThat(game.zoom).isZero();

                assertThat(game.world.name).isEqualTo("Earth");
                CompletableFuture.runAsync(game::betweenSteps).join();
                assertThat(game.world.name).matches("w+");

                user.key("F1").perform(keys -> keys.keyDown("w").click(Xdotool.WHEEL_UP));
                assertThat(game.steps).isPositive();
                assertThat(game.zoom).isOne();
            }
        }
    }
}
