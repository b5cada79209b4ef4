package dev.tweakframe.agent.overlay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;

import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What a game on raw LWJGL hears of the user. The tests share one game, and each leaves it as it found it. */
class SharedInputTest extends OnXServer {
    private RunningGame game;
    private Operator user;

    @BeforeAll
    void startGame() {
        game = new RunningGame(server, jvm("key=f2"), "games.PlainGame");
        user = game.awaitWindow("Objects").click("earth");
    }

    @AfterAll
    void stopGame() {
        if (game != null) {
            game.close();
        }
    }

    @BeforeEach
    void giveTheGameTheFocus() {
        user.click(SCENE_X, SCENE_Y);
        game.set("games.Controls.heard", "");
    }

    @AfterEach
    void nothingHasFailed() {
        assertNoComplaints(game);
    }

    @Test
    void whatIsMeantForTheGameReachesItsCallbacksAndItsPolls() {
        user.perform(Xdotool::press).perform(Xdotool::release).perform(x -> x.click(Xdotool.WHEEL_UP));
        user.perform(x -> x.keyDown("w")).perform(x -> x.keyUp("w"));

        assertThat(heard().replace("char w, ", ""))
                .isEqualTo("button 1, polled button 1, button 0, polled button 0, scroll, "
                        + "key W 1, polled W 1, key W 0, polled W 0, ");
        assertThat(heard()).contains("char w");
    }

    @Test
    void whatIsMeantForTheOverlayReachesNeither() {
        user.drag(user.control("gravity", 0), 40, 0).perform(x -> x.click(Xdotool.WHEEL_UP));
        user.click(user.control("name", 0))
                .key("ctrl+a")
                .perform(x -> x.keyDown("w"))
                .perform(x -> x.keyUp("w"))
                .key("Return");

        assertThat(game.get("games.World.current")).startsWith("w").doesNotContain(" 10.0 ");
        assertThat(heard()).isEmpty();
    }

    @Test
    void theChosenKeyHidesAndShowsTheOverlay() {
        var control = user.control("gravity", 0);
        user.key("F2").await(() -> assertThat(user.windows()).isEmpty());
        user.click(control).key("F1");
        user.key("F2").await(() -> assertThat(user.texts()).contains("gravity"));

        assertThat(heard()).contains("button 1", "key 290 1").doesNotContain("key 291");
    }

    @Test
    void callbacksMayBeReplacedAndFreedAtAnyTime() {
        game.order("replace the key callback");
        user.key("a").type("gravity", "3").click(SCENE_X, SCENE_Y);
        assertThat(heard()).startsWith("replaced own, late A 1, char a, late A 0, button 1");

        game.order("free the callbacks");
        game.set("games.Controls.heard", "");
        user.key("a").type("gravity", "4").click(SCENE_X, SCENE_Y);
        assertThat(heard()).doesNotContain("late", "char");
        assertThat(game.get("games.World.current")).contains(" 4.0 ");

        game.order("set the callbacks");
        user.key("a");
        assertThat(heard()).endsWith("key A 1, char a, key A 0, ");
    }

    @Test
    void anExceptionFromTheGamesCallbackReachesTheGame() {
        assumeTrue(
                System.getProperty("lwjgl.folder") == null || Runtime.version().feature() < 25,
                "On Java 25, LWJGL 3.4 catches and prints such an exception itself");
        user.perform(x -> x.keyDown("x")).perform(x -> x.keyUp("x"));

        assertThat(heard()).contains("caught");
        assertThat(user.texts()).contains("gravity");
    }

    /** The game sets the mode in every frame, and both polls the position and listens for it. */
    @Test
    void showingTheOverlayFreesADisabledCursorAndTheGameDoesNotNotice() {
        game.order("disable the cursor");
        user.await(() -> assertThat(user.texts()).contains("Press F2 twice to free the mouse"));
        String start = game.get("games.Controls.polledPosition");
        user.perform(x -> x.moveBy(-15, -5));
        String looking = game.get("games.Controls.polledPosition");
        assertThat(looking).isNotEqualTo(start).isEqualTo(game.get("games.Controls.lastMove"));

        user.key("F2").key("F2").type("gravity", "7");
        assertThat(game.get("games.World.current")).contains(" 7.0 ");
        assertThat(game.number("games.Controls.polledMode")).isEqualTo(GLFW_CURSOR_DISABLED);
        assertThat(game.get("games.Controls.polledPosition")).isEqualTo(looking);

        // GLFW will put the pointer back here, and then ignores every move to this very pixel.
        user.perform(x -> x.move(500, 200)).key("F2");
        assertThat(game.get("games.Controls.polledPosition")).isEqualTo(looking);
        assertThat(game.get("games.Controls.lastMove")).isEqualTo(looking);
        user.perform(x -> x.moveBy(-15, -5));
        assertThat(game.get("games.Controls.polledPosition")).isNotEqualTo(looking);

        game.order("enable the cursor");
        user.key("F2");
    }

    private String heard() {
        return game.get("games.Controls.heard");
    }
}
