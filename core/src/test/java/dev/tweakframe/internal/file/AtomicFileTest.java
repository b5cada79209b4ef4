package dev.tweakframe.internal.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFileTest {
    @TempDir
    Path folder;

    @Test
    void aFullDiskLeavesTheOldFileWholeAndNoLitter() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        assertThatThrownBy(() -> AtomicFile.write(file, out -> {
                    out.write('n');
                    throw new IOException("No space left on device");
                }))
                .hasMessage("No space left on device");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("a.json");
    }

    /** Dies in the middle of a save. */
    public static void main(String[] arguments) throws IOException {
        AtomicFile.write(Path.of(arguments[0]), out -> {
            out.write('n');
            Runtime.getRuntime().halt(9);
        });
    }

    @Test
    void aKillLeavesTheOldFileWhole() throws Exception {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process saver = new ProcessBuilder(
                        java,
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName(),
                        file.toString())
                .start();
        assertThat(saver.waitFor()).isEqualTo(9);
        assertThat(file).hasContent("old");
    }

    @Test
    void aLinkStaysALink() throws IOException {
        Path file = Files.writeString(folder.resolve("a.json"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.json"), file);
        AtomicFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("n");
    }

    @Test
    void aLinkWhoseTargetIsMissingStaysALinkAndTheTargetIsCreated() throws IOException {
        Files.createSymbolicLink(folder.resolve("second.json"), Path.of("shared/a.json"));
        Path link = Files.createSymbolicLink(folder.resolve("first.json"), Path.of("second.json"));
        AtomicFile.write(link, out -> out.write('n'));
        assertThat(link).isSymbolicLink();
        assertThat(folder.resolve("second.json")).isSymbolicLink();
        assertThat(folder.resolve("shared/a.json")).hasContent("n");
    }

    @Test
    void aLoopOfLinksIsNamed() throws IOException {
        Path link = Files.createSymbolicLink(folder.resolve("a.json"), Path.of("a.json"));
        assertThatThrownBy(() -> AtomicFile.write(link, out -> out.write('n'))).hasMessageContaining("form a loop");
        assertThat(link).isSymbolicLink();
    }
}
