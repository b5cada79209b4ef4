package dev.tweakframe.imgui.internal.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.internal.host.context.Natives;
import dev.tweakframe.imgui.testing.Jvm;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** imgui-java unpacks its native library to one file that all programs share. */
class NativesTest {
    private static final int PROGRAMS = 3;

    /** Waits until all the programs have started, which each shows by a file in a folder, and loads the library. */
    public static void main(String[] folder) throws IOException, InterruptedException {
        Files.createTempFile(Path.of(folder[0]), "started", "");
        long deadline = System.nanoTime() + Duration.ofSeconds(30).toNanos();
        while (new File(folder[0]).list().length < Integer.parseInt(folder[1]) && System.nanoTime() < deadline) {
            Thread.sleep(1);
        }
        Natives.load();
    }

    @Test
    void programsThatStartTogetherAllLoadIt(@TempDir Path temporary, @TempDir Path started) {
        Jvm jvm = new Jvm().option("-Djava.io.tmpdir=" + temporary);
        List<CompletableFuture<String>> outputs = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> jvm.run(NativesTest.class, started.toString(), Integer.toString(PROGRAMS)),
                        task -> new Thread(task).start()))
                .limit(PROGRAMS)
                .toList();

        assertThat(outputs).extracting(CompletableFuture::join).containsOnly("exit 0");
    }

    @Test
    void aTemporaryFolderThatCannotBeWrittenToIsNamed(@TempDir Path folder) throws IOException {
        Path file = Files.createFile(folder.resolve("not a folder"));

        assertThat(new Jvm().option("-Djava.io.tmpdir=" + file).run(NativesTest.class, folder.toString(), "1"))
                .contains("could not be unpacked", "-Djava.io.tmpdir")
                .doesNotContain("Add io.github.spair");
    }
}
