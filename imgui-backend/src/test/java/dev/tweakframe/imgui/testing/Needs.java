package dev.tweakframe.imgui.testing;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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

    /** A font with Chinese and Japanese, looked for where a Linux desktop looks. */
    public static Path cjkFont() {
        String folders = System.getenv().getOrDefault("XDG_DATA_DIRS", "/usr/local/share:/usr/share");
        Optional<Path> font = Stream.of(folders.split(":", -1))
                .map(folder -> Path.of(folder, "fonts/truetype/droid/DroidSansFallbackFull.ttf"))
                .filter(Files::exists)
                .findFirst();
        that(font.isPresent(), "Debian's fonts-droid-fallback");
        return font.orElseThrow();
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
