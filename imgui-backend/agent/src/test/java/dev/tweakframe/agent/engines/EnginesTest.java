package dev.tweakframe.agent.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.testing.ClassPath;
import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import org.junit.jupiter.api.Test;

class EnginesTest extends OnXServer {
    @Test
    void libGdx() {
        try (RunningGame game =
                new RunningGame(server, jvm("").classPath(ClassPath.jars("gdx")), "games.engines.GdxGame")) {
            Operator user = game.awaitWindow("Objects").click("application");
            user.drag(user.control("gravity", 0), 40, 0);
            assertThat(game.number("shownGravity")).isGreaterThan(10);
            assertThat(game.get("touched")).isEqualTo("false");
            assertPauseIsNotCounted(game);

            game.set("order", "draw on demand");
            user.type("gravity", "3").click(SCENE_X, SCENE_Y);
            assertThat(game.number("shownGravity")).isEqualTo(3);
            assertThat(game.get("touched")).isEqualTo("true");

            game.set("order", "quit");
            server.xdotool().click(Xdotool.LEFT);
            assertThat(game.awaitExit()).isZero();
            assertNoComplaints(game);
        }
    }

    @Test
    void jMonkeyEngine() {
        try (RunningGame game =
                new RunningGame(server, jvm("").classPath(ClassPath.jars("jme3")), "games.engines.JmeGame")) {
            Operator user = game.awaitWindow("Objects");
            String direction = game.get("direction");
            assertThat(user.shown("application")).isEqualTo("JmeGame");
            user.click("application");
            assertPauseIsNotCounted(game);
            assertThat(game.get("direction")).isEqualTo(direction);

            user.key("F1").perform(x -> x.moveBy(30, 0)).perform(x -> x.moveBy(30, 0));
            assertThat(game.get("direction")).isNotEqualTo(direction);

            game.order("restart");
            game.awaitWindow("Objects");
            game.set("order", "stop");
            assertThat(game.awaitExit()).isZero();
            assertNoComplaints(game);
        }
    }

    private static void assertPauseIsNotCounted(RunningGame game) {
        Operator user = game.user().click("Pause").settle();
        double frames = game.number("frames");
        double seconds = game.number("seconds");
        long start = System.nanoTime();
        user.settle().settle().settle().click(">");

        assertThat(game.number("frames")).isEqualTo(frames + 1);
        assertThat(game.number("seconds") - seconds).isStrictlyBetween(0.0, (System.nanoTime() - start) / 1e9 * 0.7);
        user.click("Resume");
    }
}
