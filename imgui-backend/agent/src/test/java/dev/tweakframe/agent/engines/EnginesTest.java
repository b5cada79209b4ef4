package dev.tweakframe.agent.engines;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.agent.testing.ClassPath;
import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import org.junit.jupiter.api.Test;

class EnginesTest extends OnXServer {
    private static final String CHOOSE_CAMERA = "Use as the scene's camera";

    @Test
    void libGdx() {
        try (RunningGame game =
                new RunningGame(server, jvm("").classPath(ClassPath.jars("gdx")), "games.engines.GdxGame")) {
            Operator user = game.awaitWindow("Objects").click("application");
            user.drag(user.control("gravity", 0), 40, 0);
            assertThat(game.number("shownGravity")).isGreaterThan(10);
            assertThat(game.get("touched")).isEqualTo("false");
            assertPauseIsNotCounted(game);

            chooseInRowMenu(user, "camera", CHOOSE_CAMERA);
            chooseInRowMenu(user, "hero", "Move handle");
            dragHandle(game, 470, 190, 30); // A unit is 10 pixels.
            assertThat(game.number("heroX")).isCloseTo(18, within(0.1));
            assertRecordedHeroRewinds(user);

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
            game.order("look at the origin"); // The fly camera turns as it takes the cursor, also without the agent.
            String direction = game.get("direction");
            assertThat(user.shown("application")).startsWith("JmeGame");
            user.click("application");
            assertPauseIsNotCounted(game);
            assertThat(game.get("direction")).isEqualTo(direction);

            filter(user, "cam");
            chooseInRowMenu(user, "application.cam", CHOOSE_CAMERA);
            filter(user, "hero");
            chooseInRowMenu(user, "application.hero", "Move handle");
            dragHandle(game, 455, 208, 34); // A unit is 33.8 pixels.
            assertThat(game.number("heroX")).isCloseTo(5, within(0.1));

            user.key("F1").perform(x -> x.moveBy(30, 0)).perform(x -> x.moveBy(30, 0));
            assertThat(game.get("direction")).isNotEqualTo(direction);

            game.order("restart");
            game.awaitWindow("Objects");
            game.set("order", "stop");
            assertThat(game.awaitExit()).isZero();
            assertNoComplaints(game);
        }
    }

    private static void assertRecordedHeroRewinds(Operator user) {
        chooseInRowMenu(user, "hero", "Record Hero");
        user.click("hero").click("Pause").click(">").click(">");
        int age = Integer.parseInt(user.shown("age").split(" ", -1)[0]);

        user.click("<").click("<");
        assertThat(user.shown("age")).startsWith(String.valueOf(age - 2));
        user.click("Resume").click("hero");
    }

    private static void filter(Operator user, String text) {
        user.click(user.sight().controls("Objects").get(0)).key("ctrl+a").write(text);
    }

    private static void chooseInRowMenu(Operator user, String row, String item) {
        user.await(() -> assertThat(user.texts()).contains(row));
        Area label = user.sight().word("Objects", row).area();
        user.perform(x -> x.move(label.x() + 5, label.y() + 5).click(Xdotool.RIGHT))
                .click(user.sight().target("popup", item));
    }

    /** Drags the x axis of the handle that must be at a point of the window. */
    private static void dragHandle(RunningGame game, int x, int y, int distance) {
        game.user().perform(mouse -> mouse.move(x + 20, y)).drag(new Area(x + 20, y, 0, 0), distance, 0);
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
