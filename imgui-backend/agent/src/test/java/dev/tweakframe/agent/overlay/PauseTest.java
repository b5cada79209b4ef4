package dev.tweakframe.agent.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Operator;
import dev.tweakframe.imgui.testing.Xdotool;
import java.util.Arrays;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The clock over a game that has no code for it. The tests share one game, and each starts with it paused. */
class PauseTest extends OnXServer {
    private RunningGame game;
    private Operator user;

    @BeforeAll
    void startGame() {
        game = new RunningGame(server, jvm(""), "games.PlainGame", "samples");
        user = game.awaitWindow("Objects");
    }

    @AfterAll
    void stopGame() {
        if (game != null) {
            game.close();
        }
    }

    @BeforeEach
    void pause() {
        if (user.texts().contains("Pause")) {
            user.click("Pause");
        }
        user.await(() -> assertThat(user.texts()).contains("Resume")).settle();
    }

    @AfterEach
    void nothingHasFailed() {
        assertNoComplaints(game);
    }

    @Test
    void aPausedGameKeepsItsPictureAndTakesSingleSteps() {
        int ticks = ticks();
        user.settle().click(">").click(">");

        assertThat(ticks()).isEqualTo(ticks + 2);
        assertThat(server.pixel(SCENE_X, SCENE_Y)).isEqualTo(colourAt(ticks + 2));
    }

    @Test
    void theOverlayLeavesNoTraceOnThePausedPicture() {
        Area dialog = user.sight().window("Objects");
        int x = (int) (dialog.x() + 3);
        int y = (int) (dialog.y() + dialog.height() / 2);
        assertThat(server.pixel(x, y)).isNotEqualTo(colourAt(ticks()));

        server.xdotool().key("F1");
        user.await(() -> assertThat(server.pixel(x, y)).isEqualTo(colourAt(ticks())));
        user.key("F1");
    }

    @Test
    void noClockOfTheGameCountsThePause() {
        double[] before = readings();
        long start = System.nanoTime();
        user.settle().settle().settle();
        double paused = (System.nanoTime() - start) / 1e9;
        user.click(">");
        double all = (System.nanoTime() - start) / 1e9;

        double[] after = readings();
        for (int clock = 0; clock < after.length; clock++) {
            // The game can have seen only the time outside the pause, and the end of the frame before it.
            assertThat(after[clock] - before[clock]).as("clock %d", clock).isBetween(0.0, all - paused / 2);
        }
    }

    @Test
    void inputDuringAPauseReachesTheGameWithItsNextStep() {
        user.click(SCENE_X, SCENE_Y).click(">");
        game.set("games.Controls.heard", "");
        user.click(SCENE_X, SCENE_Y).key("a");
        assertThat(game.get("games.Controls.heard")).isEmpty();

        user.click(">");
        assertThat(game.get("games.Controls.heard")).isEqualTo("button 1, button 0, key A 1, char a, key A 0, ");
    }

    @Test
    void slowMotionHoldsTheGameBackByTheFactor() {
        user.click("1x").click("0.1x").click("Resume").settle();
        double start = readings()[0];
        int ticks = ticks();
        long realStart = System.nanoTime();
        user.await(() -> assertThat(ticks()).isGreaterThan(ticks + 10));
        double share = (readings()[0] - start) / ((System.nanoTime() - realStart) / 1e9);
        user.click("0.1x").click("1x");

        assertThat(share).as("0.1, give or take one frame of any length").isBetween(0.01, 0.5);
    }

    @Test
    void aRewindShowsThePictureOfTheStepThatItReached() {
        user.perform(x ->
                x.move(60, user.sight().word("Objects", "earth").area().y() + 5).click(Xdotool.RIGHT));
        user.click("Record World").click(">").click(">").click(">");
        int newest = ticks();

        user.click("<").click("<");
        assertThat(ticks()).isEqualTo(newest - 2);
        assertThat(server.pixel(SCENE_X, SCENE_Y)).isEqualTo(colourAt(newest - 2));
        user.click(">");
        assertThat(ticks()).isEqualTo(newest - 1);
    }

    private int ticks() {
        return Integer.parseInt(game.get("games.World.current").replaceAll(".* ", ""));
    }

    private static int colourAt(int ticks) {
        return (ticks % 256) << 16 | 0x6699;
    }

    private double[] readings() {
        return Arrays.stream(game.get("games.Stopwatches.readings").split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }
}
