package dev.tweakframe.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.testing.AgentJar;
import dev.tweakframe.agent.testing.AgentJvm;
import dev.tweakframe.agent.testing.ClassPath;
import dev.tweakframe.agent.testing.OnXServer;
import dev.tweakframe.imgui.testing.Jvm;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Whatever goes wrong, the game runs to its end, and one message says why. */
class FailuresTest extends OnXServer {
    @Test
    void windowsThatTheOverlayCannotDrawIn() {
        assertThat(messages(jvm(""), "es vulkan opengl opengl", Map.of("MESA_GL_VERSION_OVERRIDE", "2.1")))
                .satisfiesExactly(
                        es -> assertThat(es).contains("uses OpenGL ES", "desktop OpenGL 3.2"),
                        vulkan -> assertThat(vulkan).contains("Vulkan", "desktop OpenGL 3.2"),
                        old -> assertThat(old).contains("needs OpenGL 3.2", "is 2.1"));
    }

    @Test
    void noOpenGlBindings() {
        AgentJvm jvm = new AgentJvm("").in(folder).classPath(ClassPath.jars("lwjgl-\\d", "lwjgl-glfw"));

        assertThat(messages(jvm, "bare", Map.of())).singleElement().asString().contains("Add lwjgl-opengl");
    }

    @Test
    void nowhereToPutTheNativeLibrary() {
        AgentJvm jvm = jvm("").option("-Dorg.lwjgl.system.SharedLibraryExtractPath=" + folder.resolve("lwjgl"))
                .option("-Djava.io.tmpdir=" + folder.resolve("missing"));

        assertThat(messages(jvm, "opengl", Map.of())).singleElement().asString().contains("-Djava.io.tmpdir");
    }

    @Test
    void mistakesInTheFlag() {
        AgentJvm jvm = jvm("sorces=src,key=F99").option("-javaagent:" + AgentJar.path());

        assertThat(messages(jvm, "opengl", Map.of()))
                .satisfiesExactly(
                        first -> assertThat(first).contains("\"sorces=src\"", "sources=DIR", "preset=FILE", "key=NAME"),
                        second -> assertThat(second).contains("given twice"),
                        third -> assertThat(third).contains("\"key=F99\"", "F1 shows and hides", "GRAVE_ACCENT"));
    }

    /** Without the one that says that the game has no sources. */
    private List<String> messages(AgentJvm jvm, String kinds, Map<String, String> environment) {
        ProcessBuilder game = jvm.classPath(AgentJar.module().resolve("target/test-classes"))
                .command("games.ShortGame", kinds.split(" ", -1));
        game.environment().put("DISPLAY", server.display());
        game.environment().remove("WAYLAND_DISPLAY");
        game.environment().putAll(environment);
        String output = Jvm.outputOf(game);

        assertThat(output).contains("Game over\n").endsWith("exit 0").doesNotContain("[LWJGL]", "\tat ");
        return output.lines()
                .filter(line -> line.startsWith("Tweakframe: "))
                .filter(line -> line.contains("ignored") || !line.contains("sources="))
                .toList();
    }
}
