package dev.tweakframe.agent.overlay;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.testing.AgentJvm;
import dev.tweakframe.agent.testing.ClassPath;
import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.testing.Operator;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Games of different builds, each from its start to its end. */
class HostsTest extends OnXServer {
    @Test
    void theLoopsObjectsAndTheStaticsAreOfferedAndKeptInThePreset() throws IOException {
        Path preset = folder.resolve("plain.json");
        Files.writeString(preset, """
                {"format": 1, "values": {"Objects": {"earth.gravity": 3.5}, "games.PlainGame.Boss": {"health": 7}}}
                """);
        try (RunningGame game = new RunningGame(server, jvm("preset=plain.json"), "games.PlainGame")) {
            Operator user = game.awaitWindow("Objects").click("earth");
            assertThat(game.get("games.World.current")).startsWith("Earth 3.5 ");
            assertThat(game.output()).doesNotContain("Boss initialised");

            game.order("meet the boss");
            user.menu("Game", "Statics").click("PlainGame.Boss");
            assertThat(user.shown("health")).isEqualTo("7");
            user.type("health", "8");

            game.order("make a new world");
            user.await(() -> assertThat(user.shown("gravity")).startsWith("10"));

            game.order("open another window");
            user.await(() -> assertThat(user.windows()).contains("Objects").doesNotContain("PlainGame.Boss"));
            user.settle().click("earth").click("Pause").type("gravity", "4.5");
            assertNoComplaints(game);
            game.terminate();
            game.awaitExit();
        }
        assertThat(preset).content().contains("\"earth.gravity\": 4.5", "\"health\": 8");
    }

    @Test
    void aGameThatSleepsUntilAnEventIsWokenForTheOverlay() {
        try (RunningGame game = new RunningGame(server, jvm(""), "games.PlainGame", "wait")) {
            Operator user = game.awaitWindow("Objects");
            user.click("earth").type("gravity", "2");
            assertThat(game.get("games.World.current")).startsWith("Earth 2.0 ");

            server.clickCloseButton(Long.parseLong(game.get("x11Window")));
            assertEndsByItself(game);
        }
    }

    @Test
    void withARenderThreadBothThreadsPauseAndTheWindowStillCloses() {
        try (RunningGame game = new RunningGame(server, jvm(""), "games.ThreadedGame")) {
            Operator user = game.awaitWindow("Objects").click("earth").type("gravity", "2");
            assertThat(game.get("games.Controls.heard")).isEmpty();

            user.click("Pause").settle();
            String paused = game.get("games.World.current");
            user.click(SCENE_X, SCENE_Y).settle();
            assertThat(game.get("games.World.current")).isEqualTo(paused).startsWith("Earth 2.0 ");
            assertThat(game.get("games.Controls.heard")).isEmpty();

            user.click(">")
                    .await(() -> assertThat(game.get("games.World.current")).isNotEqualTo(paused));
            assertThat(game.get("games.Controls.heard")).isEqualTo("button 1, button 0, ");

            server.clickCloseButton(Long.parseLong(game.get("x11Window")));
            assertEndsByItself(game);
        }
    }

    @Test
    void aGameKeepsItsOwnLibrariesAndAnOverlayOfItsOwnReplacesTheAgents() throws IOException {
        Path natives = Files.createDirectory(folder.resolve("natives"));
        try (InputStream library = getClass().getResourceAsStream("/io/imgui/java/native-bin/libimgui-java64.so")) {
            Files.copy(library, natives.resolve("libimgui-java64.so"));
        }
        Path broken = folder.resolve("other-asm");
        Files.writeString(
                Files.createDirectories(broken.resolve("org/objectweb/asm")).resolve("ClassReader.class"), "no class");
        AgentJvm jvm = jvm("preset=own.json")
                .classPath(ClassPath.tweakframe())
                .classPath(broken)
                .option("-Dimgui.library.path=" + natives);
        try (RunningGame game = new RunningGame(server, jvm, "games.GameWithTweakframe")) {
            Operator user = game.awaitWindow("Objects");

            game.set("order", "attach");
            game.awaitWindow("Mine").type("gravity", "6").click(SCENE_X, SCENE_Y);
            assertThat(user.windows()).doesNotContain("Objects");
            assertThat(game.get("games.Controls.heard")).isEqualTo("button 1, button 0, ");
            user.await(() -> assertThat(folder.resolve("own.json")).content().contains("\"gravity\": 6"));
            assertNoComplaints(game);
        }
    }

    private static void assertEndsByItself(RunningGame game) {
        assertThat(game.awaitExit()).isZero();
        assertThat(game.output()).contains("Game over");
        assertNoComplaints(game);
    }
}
