package dev.tweakframe.imgui.internal.host.context;

import imgui.ImGui;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.Properties;

/** Loads Dear ImGui's native library, or says why it cannot be used. */
public final class Natives {
    /** The versions of imgui-java that Tweakframe has been built against and tested with. */
    private static final List<String> WORKING = List.of("1.87.7", "1.88.0");

    private Natives() {}

    public static void load() {
        // A repackaged jar may have lost either file, which is no reason to refuse it.
        version(Natives.class, "built-against.properties")
                .ifPresent(built ->
                        version(ImGui.class, "imgui-java.properties").ifPresent(found -> requireSame(built, found)));
        try {
            UnpackingLock.run(ImGui::init);
        } catch (LinkageError e) {
            if (e.getCause() instanceof UncheckedIOException unpacking) {
                throw new IllegalStateException(
                        "Dear ImGui's native library could not be unpacked (" + unpacking.getCause()
                                + "). Name a folder that can be written to with -Djava.io.tmpdir.",
                        e);
            }
            throw new IllegalStateException(
                    "Dear ImGui's native library did not load on " + System.getProperty("os.name") + " "
                            + System.getProperty("os.arch") + ". Add io.github.spair:imgui-java-natives-linux, -windows"
                            + " or -macos to the run-time dependencies, or name the folder of your own build with"
                            + " -Dimgui.library.path.",
                    e);
        }
    }

    /** ImGui's flags and key codes are compile-time constants that change between versions, silently. */
    private static void requireSame(String built, String found) {
        if (!built.equals(found)) {
            String rebuild = WORKING.contains(found)
                    ? "You can also build Tweakframe with -Dimgui.version=" + found + "."
                    : "Tweakframe works only with " + String.join(" and ", WORKING) + ", so do not rebuild it.";
            throw new IllegalStateException("Tweakframe was built against imgui-java " + built + ", but " + found
                    + " is in use. Depend on " + built + ", or keep your version and start the program with"
                    + " tweakframe-agent.jar, which brings a copy of its own. " + rebuild);
        }
    }

    private static Optional<String> version(Class<?> neighbour, String file) {
        try (InputStream in = neighbour.getResourceAsStream(file)) {
            Properties properties = new Properties();
            if (in != null) {
                properties.load(in);
            }
            return Optional.ofNullable(properties.getProperty("imgui.java.version"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
