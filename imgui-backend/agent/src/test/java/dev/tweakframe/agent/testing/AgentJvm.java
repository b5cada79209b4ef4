package dev.tweakframe.agent.testing;

import dev.tweakframe.imgui.testing.Jvm;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * A JVM with the real agent. Its class path has only what is added here.
 *
 * <pre>{@code
 * String output = new AgentJvm("sources=" + sources).classPath(classes).run("game.Main");
 * }</pre>
 */
public final class AgentJvm {
    private final List<Path> classPath = new ArrayList<>();
    private final List<String> options = new ArrayList<>(List.of(
            "--enable-native-access=ALL-UNNAMED",
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Dtweakframe.cache=" + AgentJar.module().resolve("target/test-agent/cache"),
            "-Duser.language=" + Locale.getDefault().getLanguage(),
            "-Duser.country=" + Locale.getDefault().getCountry()));
    private File folder;

    /** With null for the agent's options, the JVM has no agent. */
    public AgentJvm(String agentOptions) {
        if (agentOptions != null) {
            options.add("-javaagent:" + AgentJar.path() + (agentOptions.isEmpty() ? "" : "=" + agentOptions));
        }
    }

    public AgentJvm classPath(Path entry) {
        return classPath(List.of(entry));
    }

    public AgentJvm classPath(List<Path> entries) {
        classPath.addAll(entries);
        return this;
    }

    /** Adds an option of the JVM. */
    public AgentJvm option(String option) {
        options.add(option);
        return this;
    }

    public AgentJvm in(Path workingDirectory) {
        folder = workingDirectory.toFile();
        return this;
    }

    /** Runs a main class, and returns what it printed, ending with a line such as {@code exit 0}. */
    public String run(String mainClass, String... arguments) {
        return Jvm.outputOf(command(mainClass, arguments));
    }

    /** The process, not yet started. */
    public ProcessBuilder command(String mainClass, String... arguments) {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-cp");
        command.add(classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        command.add(mainClass);
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // The JVM would announce them.
        return builder;
    }
}
