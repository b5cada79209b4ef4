package dev.tweakframe.agent.overlay;

import dev.tweakframe.agent.rewrite.ImGuiPropertyRewriter;
import imgui.ImGui;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Loads the agent's own copy of Dear ImGui's native library. Left to itself, imgui-java would use the same file as a
 * game's imgui-java of the same version, and the JVM refuses a file that another class loader has loaded.
 */
final class ImGuiLibrary {
    private static final String FOLDER_PROPERTY = ImGuiPropertyRewriter.PREFIX + "imgui.library.path";

    private static boolean loaded;

    private ImGuiLibrary() {}

    /** @throws IllegalStateException with the cause and the cure, if it cannot be loaded */
    static synchronized void load() {
        if (loaded) {
            return;
        }
        String name = System.mapLibraryName("imgui-java64");
        String platform = System.getProperty("os.name") + " " + System.getProperty("os.arch");
        try (InputStream library = ImGuiLibrary.class.getResourceAsStream("/io/imgui/java/native-bin/" + name)) {
            if (library == null) {
                throw new IllegalStateException("This tweakframe-agent.jar has no ImGui library for " + platform
                        + ". Build it there, with mvn package.");
            }
            loadCopy(library, name);
            loaded = true;
        } catch (IOException | LinkageError e) {
            throw new IllegalStateException(
                    "ImGui's native library did not load on " + platform + " (" + e
                            + "). It needs a 64-bit Intel or AMD processor or a Mac, and -Djava.io.tmpdir must name a"
                            + " folder that can be written to and allows programs to run.",
                    e);
        }
    }

    private static void loadCopy(InputStream library, String name) throws IOException {
        Path folder = Files.createTempDirectory("tweakframe-agent");
        try {
            Files.copy(library, folder.resolve(name));
            System.setProperty(FOLDER_PROPERTY, folder.toString());
            ImGui.init();
        } finally {
            System.clearProperty(FOLDER_PROPERTY);
            // Windows refuses while the library is loaded, and leaves the file to its own cleaning.
            new File(folder.toFile(), name).delete();
            folder.toFile().delete();
        }
    }
}
