package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.testing.AgentJvm;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Small games with no window, each in a JVM with the real agent. */
class UnderTheAgentTest {
    private static final String DROP = """
            public class Drop {
                static class Rules { static final float GRAVITY = 20f, TERMINAL = GRAVITY * 3; static final int LIVES = 3; }
                static final String AT_LOAD = String.valueOf(Rules.TERMINAL);
                public static void main(String[] args) {
                    float speed = Rules.GRAVITY;
                    speed *= 0.5f;
                    System.out.println(AT_LOAD + " " + speed + " " + Rules.LIVES + " " + Math.PI);
                }
            }""";
    private static final String UNCHANGED = "60.0 10.0 3 " + Math.PI;

    @TempDir
    Path folder;

    private GameProject project;

    @BeforeEach
    void compile() throws IOException {
        project = new GameProject(folder).with("Drop", DROP).compile();
    }

    private Path preset(String values) throws IOException {
        return Files.writeString(
                folder.resolve("preset.json"), "{\"format\": 1, \"values\": {\"Constants\": {" + values + "}}}");
    }

    @Test
    void aPresetIsInForceBeforeTheFirstRead() throws IOException {
        Files.writeString(folder.resolve("pom.xml"), "");
        AgentJvm jvm = project.jvm("preset=" + preset("""
                "game.Drop.Rules.GRAVITY": 12.5,
                "game.Drop.main(String\\\\[])[\\"speed*=# = 0.9\\"]": 2,
                "game.Drop.Rules.LIVES": 1.5,
                "java.lang.Math.PI": 3""")).in(folder);
        List<String> expected = List.of(
                "Tweakframe: The preset's value for game.Drop.Rules.LIVES is not used: must be a whole number",
                "Tweakframe: The preset's value for java.lang.Math.PI is not used: the sources have no such constant",
                "37.5 25.0 3 " + Math.PI,
                "exit 0");

        assertThat(jvm.run("game.Drop").lines()).containsExactlyElementsOf(expected);
        // From the cache, which needs no compiler.
        assertThat(withoutCompiler(jvm).run("game.Drop").lines()).containsExactlyElementsOf(expected);
    }

    private static AgentJvm withoutCompiler(AgentJvm jvm) {
        return jvm.option("--limit-modules=java.se");
    }

    @Test
    void withoutACompilerTheGameRunsAsItWould() {
        assertRunsAndSays(
                withoutCompiler(project.jvm("sources=" + project.sources)), "has no compiler. Run the game on a JDK");
    }

    @Test
    void withoutSourcesTheGameRunsAsItWould() throws IOException {
        Path empty = Files.createDirectory(folder.resolve("empty"));
        assertRunsAndSays(project.jvm("").in(empty), "no sources were found", "sources=DIR");
        assertRunsAndSays(project.jvm("sources=" + empty), "no Java files in " + empty, "sources=DIR");
        assertRunsAndSays(project.jvm("sources=" + empty.resolve("typo")), "no source folder", "sources=DIR");
    }

    private static void assertRunsAndSays(AgentJvm jvm, String... message) {
        List<String> lines = jvm.run("game.Drop").lines().toList();
        assertThat(lines).hasSize(3).endsWith(UNCHANGED, "exit 0");
        assertThat(lines.get(0)).startsWith("Tweakframe: ").contains(message);
    }

    @Test
    void anEditReachesALoopThatIsRunningAndCompiled() throws IOException {
        // The loop calls nothing and reads nothing volatile, so the JIT compiler may keep any field in a register.
        project.with("Spin", """
                import java.util.*;
                import java.util.function.*;
                public class Spin {
                    static final int LEVEL = 1;
                    public static void main(String[] args) throws Exception {
                        Object catalog = Class.forName("%s").getMethod("catalog").invoke(null);
                        Object level = ((Function<String, List<Function<String, Object>>>) catalog).apply("constants").stream()
                                .filter(constant -> constant.apply("name").equals("LEVEL")).findFirst().orElseThrow();
                        Thread loop = new Thread(() -> { for (int end = args.length + 3; LEVEL < end; ) {} });
                        loop.start();
                        for (int value = 2; value <= 3; value++) {
                            Thread.sleep(300);
                            System.out.println(loop.isAlive());
                            ((Consumer<Object>) level).accept(value);
                        }
                        loop.join();
                    }
                }""".formatted(ConstantHooks.class.getName())).compile();

        String output = project.jvm("sources=" + project.sources)
                .option("-XX:TieredStopAtLevel=4")
                .run("game.Spin");

        assertThat(output.lines()).containsExactly("true", "true", "exit 0");
    }
}
