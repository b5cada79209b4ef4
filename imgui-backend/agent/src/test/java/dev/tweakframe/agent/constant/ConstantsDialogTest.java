package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.testing.AgentJvm;
import dev.tweakframe.agent.testing.ClassPath;
import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.agent.testing.RunningGame;
import dev.tweakframe.imgui.testing.Operator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Constants dialog, worked with a real mouse and keyboard in games that run under the real agent. */
class ConstantsDialogTest extends OnXServer {
    private static final String DROP = """
            import static org.lwjgl.glfw.GLFW.*;
            public class Drop {
                static class Rules {
                    static final float GRAVITY = 20f;
                    static final float TERMINAL = GRAVITY * 3;
                    static final int LIVES = 3;
                }
                static volatile int frames;
                static volatile String state;
                static float drag() { return 0.5f; }
                public static void main(String[] args) throws Exception {
                    glfwInit();
                    long window = glfwCreateWindow(1000, 500, "Drop", 0, 0);
                    glfwSetWindowPos(window, 0, 0);
                    glfwFocusWindow(window);
                    glfwMakeContextCurrent(window);
                    org.lwjgl.opengl.GL.createCapabilities();
                    // attach
                    for (; ; frames++, Thread.sleep(1)) {
                        state = Rules.GRAVITY + " " + Rules.TERMINAL + " " + drag() + " " + Rules.LIVES;
                        // render
                        glfwSwapBuffers(window);
                        glfwPollEvents();
                    }
                }
            }""";

    private static GameProject compiled(Path folder, String source) throws IOException {
        return new GameProject(folder)
                .with("Drop", source)
                .options("-cp", System.getProperty("java.class.path"))
                .compile();
    }

    private static void awaitState(RunningGame game, String state) {
        game.user().await(() -> assertThat(game.get("state")).isEqualTo(state));
    }

    @Test
    void anEditGoesFromTheMouseToTheSource(@TempDir Path home) throws IOException {
        GameProject project = compiled(home, DROP);
        Path preset = home.resolve("preset.json");
        AgentJvm jvm = jvm("sources=" + project.sources + ",preset=" + preset)
                .classPath(project.classes)
                .in(home);
        try (RunningGame game = new RunningGame(server, jvm, "game.Drop")) {
            Operator user = game.awaitWindow("Constants").in("Constants");
            assertThat(user.shown("GRAVITY")).endsWith("2 uses live");

            user.drag(user.control("GRAVITY", 0), 40, 0);
            user.await(() ->
                    assertThat(game.get("state")).doesNotStartWith("20.0 ").doesNotContain(" 60.0 "));
            user.key("ctrl+z");
            awaitState(game, "20.0 60.0 0.5 3");

            user.type("GRAVITY", "12.5").click("drag()").type("float drag() { return ‹0.5f›; }", "0.25");
            awaitState(game, "12.5 37.5 0.25 3");
            user.await(() -> assertThat(preset)
                    .exists()
                    .content()
                    .contains(
                            "\"Constants\"",
                            "\"game.Drop.Rules.GRAVITY\": 12.5",
                            "game.Drop.drag()[\\\"return# = 0.5\\\"]"));

            user.click("Write to source...").in("Write to source");
            user.await(() -> assertThat(user.texts())
                    .containsSubsequence("src/main/java/game/Drop.java", "20f", "12.5f", "0.5f", "0.25f"));
            assertThat(project.text("Drop")).isEqualTo(DROP);
            user.click("Write").await(() -> assertThat(user.windows()).doesNotContain("Write to source"));
            assertThat(project.text("Drop"))
                    .isEqualTo(DROP.replace("20f", "12.5f").replace("0.5f;", "0.25f;"));
            user.await(() -> assertThat(preset).content().doesNotContain("game.Drop"));

            project.replace("Drop", "LIVES = 3", "LIVES = 4");
            user.in("Constants")
                    .type("GRAVITY", "10")
                    .click("Write to source...")
                    .in("Write to source");
            awaitState(game, "10.0 30.0 0.25 3");
            user.await(() -> assertThat(user.texts()).anyMatch(text -> text.contains("changed since it was read")));
            assertThat(game.messages()).isEmpty();
        }
    }

    @Test
    void aGameWithItsOwnOverlayGetsTheConstantsAndThePresetThere(@TempDir Path home) throws IOException {
        GameProject project = compiled(
                home,
                DROP.replace(
                                "// attach",
                                "var overlay = dev.tweakframe.imgui.Overlay.attach(window); overlay.inspect(\"Rules\", Rules.class);")
                        .replace("// render", "overlay.render();"));
        Path preset = Files.writeString(home.resolve("preset.json"), """
                {"format": 1, "values": {"Constants": {"game.Drop.Rules.GRAVITY": 5}}}""");
        AgentJvm jvm = jvm("sources=" + project.sources + ",preset=" + preset)
                .classPath(project.classes)
                .classPath(ClassPath.tweakframe());
        try (RunningGame game = new RunningGame(server, jvm, "game.Drop")) {
            Operator user = game.awaitWindow("Constants");
            awaitState(game, "5.0 15.0 0.5 3");

            user.in("Rules").type("LIVES", "7");
            awaitState(game, "5.0 15.0 0.5 7");
            assertThat(user.in("Constants").shown("LIVES")).startsWith("7");

            // The tweaks outlast the dialog, and remember the compiled values.
            user.closeWindow("Constants").menu("Tools", "Changes").in("Changes").click("Reset all");
            awaitState(game, "20.0 60.0 0.5 3");
            user.menu("Tools", "Reopen Constants")
                    .await(() -> assertThat(user.windows()).contains("Constants"));
            assertThat(game.messages()).isEmpty();
        }
    }
}
