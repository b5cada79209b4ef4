package dev.tweakframe.imgui.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A second JVM on the tests' class path, for what a process decides only once. */
public final class Jvm {
    private final List<String> classPath =
            new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    private final List<String> options = new ArrayList<>(List.of("--enable-native-access=ALL-UNNAMED"));
    private final Map<String, String> environment = new HashMap<>();
    private File folder;

    public Jvm() {
        option("-Duser.language=" + Locale.getDefault().getLanguage());
        option("-Duser.country=" + Locale.getDefault().getCountry());
    }

    public Jvm in(Path workingDirectory) {
        folder = workingDirectory.toFile();
        return this;
    }

    public Jvm option(String option) {
        options.add(option);
        return this;
    }

    public Jvm variable(String name, String value) {
        environment.put(name, value);
        return this;
    }

    public Jvm withoutJar(String name) {
        classPath.removeIf(entry -> entry.contains(name));
        return this;
    }

    public Jvm withFirst(Path folder) {
        classPath.add(0, folder.toString());
        return this;
    }

    /** Runs a main method, and returns what it printed, ending with a line such as {@code exit 0}. */
    public String run(Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(options);
        command.add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().remove("JAVA_TOOL_OPTIONS"); // The JVM would announce them.
        builder.environment().putAll(environment);
        return outputOf(builder.directory(folder));
    }

    /** Runs any program in the same way. */
    public static String outputOf(ProcessBuilder builder) {
        try {
            Process process = builder.redirectErrorStream(true).start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            return output + "exit " + process.onExit().join().exitValue();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
