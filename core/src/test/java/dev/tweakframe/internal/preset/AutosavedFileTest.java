package dev.tweakframe.internal.preset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.fault.Refusal;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Saving while another program has the file locked, as happens on Windows. */
class AutosavedFileTest implements AutosavedFile.Content {
    private final List<String> errors = new ArrayList<>();
    private Path file;
    private AutosavedFile autosave;
    private int version;
    private int failingWrites;
    private int failingReads;

    @BeforeEach
    void change(@TempDir Path folder) throws IOException {
        file = Files.writeString(folder.resolve("a.json"), "0");
        autosave = new AutosavedFile(file, this, errors::add);
        version++;
    }

    @Test
    void aPassingFailureIsRetriedWithoutAWord() {
        failingWrites = 2;
        poll(4);
        assertThat(file).hasContent("1");
        assertThat(errors).isEmpty();
    }

    @Test
    void aLastingFailureIsReportedOnceAndRetriedUntilItEnds() {
        failingWrites = 30;
        poll(100);
        assertThat(file).hasContent("0");
        poll(400);
        assertThat(file).hasContent("1");
        assertThat(errors).singleElement().asString().contains("will keep trying", "permission denied");
    }

    @Test
    void aFileThatCouldNotBeReadForAMomentIsSaved() {
        failingReads = 1;
        poll(3);
        assertThat(file).hasContent("1");
    }

    @Test
    void theLastSaveIsRetriedToo() {
        failingWrites = 2;
        autosave.flush();
        assertThat(file).hasContent("1");
    }

    @Test
    void aStateThatNeverRestsIsSavedAnyway() {
        for (int i = 0; i < 25; i++) {
            version++;
            autosave.poll();
        }
        assertThat(file).hasContent("21");
    }

    private void poll(int times) {
        for (int i = 0; i < times; i++) {
            autosave.poll();
        }
    }

    @Override
    public int version() {
        return version;
    }

    @Override
    public void verify(Path file) {
        if (failingReads-- > 0) {
            throw new Refusal("in use by another process");
        }
    }

    @Override
    public void write(Path file) throws IOException {
        if (failingWrites-- > 0) {
            throw new AccessDeniedException(file.toString());
        }
        Files.writeString(file, Integer.toString(version));
    }
}
