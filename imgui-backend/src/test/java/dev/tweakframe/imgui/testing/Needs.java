package dev.tweakframe.imgui.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.opentest4j.TestAbortedException;

/** Skips a test whose machine lacks something, and says so. In CI, where nothing may be missing, it fails instead. */
public final class Needs {
    private Needs() {}

    public static void program(String name) {
        that(
                Pattern.compile(File.pathSeparator)
                        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, name))),
                "the program " + name);
    }

    /** For a test whose window is opened by other code. */
    public static void openGl() {
        GlWindow.offscreen(1, 1).close();
    }

    /** Also leaves GLFW pointed at the server. */
    public static void openGl(Xvfb server) {
        GlWindow.on(server, 1, 1).close();
    }

    public static void that(boolean present, String what) {
        if (present) {
            return;
        }
        String message = "This test needs " + what + ".";
        if ("true".equals(System.getenv("CI"))) {
            throw new AssertionError(message);
        }
        System.err.println("Skipped. " + message);
        throw new TestAbortedException(message);
    }
}
