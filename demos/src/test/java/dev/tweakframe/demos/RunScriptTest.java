package dev.tweakframe.demos;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Jvm;
import dev.tweakframe.imgui.testing.Needs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * What {@code demos/run} decides, in a checkout whose {@code mvn} and {@code java} only say how they were called. A
 * build cannot run inside the build, so {@code .ci/run} tries the real ones.
 */
class RunScriptTest {
    @TempDir
    private Path folder;

    private Path root;
    private Path jar;
    private Path source;

    @BeforeEach
    void checkOut() throws IOException {
        Needs.program("bash");
        root = Files.createDirectory(folder.resolve("my checkout"));
        jar = Files.createDirectories(root.resolve("demos/target")).resolve("tweakframe-demos.jar");
        source = Files.createFile(Files.createDirectories(root.resolve("imgui-backend/agent/src/main"))
                .resolve("Source.java"));
        Files.createFile(root.resolve("pom.xml"));
        Files.copy(Path.of("run"), root.resolve("demos/run"));
        program("java", "printf '[%s]' \"$@\"");
        program("mvn", "touch demos/target/tweakframe-demos.jar");
        program("uname", "echo Linux");
    }

    @Test
    void itBuildsOnceAndAgainWhenASourceChanges() throws IOException {
        assertThat(run()).startsWith("Building").endsWith("[-jar][" + jar + "]exit 0");
        assertThat(run()).doesNotContain("Building");

        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
        assertThat(run()).startsWith("Building");
    }

    @Test
    void theBenchmarksGetAJarWithTheEngines() throws IOException {
        program("mvn", "echo \"$@\" > arguments; touch demos/target/tweakframe-benchmarks.jar");

        assertThat(run("bench", "Rewind")).endsWith("/tweakframe-benchmarks.jar][bench][Rewind]exit 0");
        assertThat(root.resolve("arguments"))
                .content()
                .contains("-Pworlds", "-Dworlds.scope=compile", "-Djar.name=tweakframe-benchmarks");
        assertThat(run("bench")).doesNotContain("Building");
    }

    @Test
    void argumentsAndTheExitStatusPassThrough() throws IOException {
        assertThat(run("menu", "--screenshot", "a b.png")).endsWith("[menu][--screenshot][a b.png]exit 0");

        program("java", "exit 2");
        assertThat(run()).isEqualTo("exit 2");
    }

    @Test
    void onMacOsTheDemoGetsTheFirstThread() throws IOException {
        assertThat(run()).doesNotContain("FirstThread");

        program("uname", "echo Darwin");
        assertThat(run()).startsWith("[-XstartOnFirstThread][-jar]");
    }

    @Test
    void aBuildThatFailsShowsItsLogAndRunsNothing() throws IOException {
        program("mvn", "echo Source.java is broken; exit 1");

        assertThat(run()).endsWith("Source.java is broken\nexit 1");
    }

    @Test
    void aMissingJdkIsNamed() throws IOException {
        Files.delete(folder.resolve("bin/java"));

        assertThat(run()).contains("need a JDK 17", "bin/java").endsWith("exit 1");
    }

    private void program(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + script + "\n");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
    }

    private String run(String... arguments) {
        List<String> command = Stream.concat(Stream.of("bash", root + "/demos/run"), Stream.of(arguments))
                .toList();
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.toString());
        builder.environment().put("PATH", folder.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return Jvm.outputOf(builder);
    }
}
