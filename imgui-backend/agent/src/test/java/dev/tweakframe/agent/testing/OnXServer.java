package dev.tweakframe.agent.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Needs;
import dev.tweakframe.imgui.testing.Xvfb;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

/** The base of tests that run games on an X server, with an empty folder as their working directory. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
public abstract class OnXServer {
    /** A place in the games' windows that no dialog covers. */
    protected static final int SCENE_X = 630;

    protected static final int SCENE_Y = 270;

    protected Xvfb server;
    protected Path folder;

    @BeforeAll
    final void startServer(@TempDir Path temporary) {
        folder = temporary;
        server = Xvfb.start();
        Needs.openGl(server);
    }

    @AfterAll
    final void stopServer() {
        if (server != null) {
            server.close();
        }
    }

    /** With {@code -Dlwjgl.folder=DIR}, the games get the jars in that folder in place of the build's LWJGL. */
    protected AgentJvm jvm(String agentOptions) {
        AgentJvm jvm = new AgentJvm(agentOptions).in(folder);
        String other = System.getProperty("lwjgl.folder");
        return other == null ? jvm.classPath(ClassPath.jars("lwjgl")) : jvm.classPath(Path.of(other, "*"));
    }

    /** Nothing has failed in GLFW, GL, ImGui or the overlay. These games have no sources, which the agent says. */
    protected static void assertNoComplaints(RunningGame game) {
        assertThat(game.output())
                .noneMatch(line -> line.matches("\\[(LWJGL|GL|ImGui)].*|.*Exception.*|SEVERE.*"))
                .filteredOn(line -> line.startsWith("Tweakframe: "))
                .allMatch(line -> line.contains("sources="));
    }
}
