package dev.tweakframe.imgui.front;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileDialogTest extends Driven {
    @TempDir
    Path folder;

    @BeforeEach
    void makeFiles() throws IOException {
        Files.createDirectory(folder.resolve("levels"));
        for (String name : List.of("a.json", "B.JSON", "notes.txt", "levels/100%s##.json")) {
            Files.writeString(folder.resolve(name), "old");
        }
    }

    @Test
    void openListsWhatMatchesAndEntersFolders() {
        CompletableFuture<Optional<Path>> chosen = overlay.boxes().openFile("Levels", "*.json", folder + "/");
        assertThat(user.untilShown("a.json").texts("Open: Levels (*.json)"))
                .containsSubsequence("levels", "a.json", "B.JSON")
                .doesNotContain("notes.txt");
        user.screenshot("open-file");
        user.click("levels")
                .untilShown("100%s##.json")
                .click("100%s##.json")
                .click("Open")
                .until(chosen::isDone);
        assertThat(chosen.join()).contains(folder.resolve("levels/100%s##.json"));
    }

    @Test
    void openSaysWhenThereIsNoSuchFile() {
        CompletableFuture<Optional<Path>> chosen =
                overlay.boxes().openFile("Levels", "*.json", folder + "/missing.json");
        user.untilShown("a.json")
                .press("Enter")
                .untilShown("There is no file \"missing.json\".")
                .click("Cancel");
        assertThat(chosen).isCompletedWithValue(Optional.empty());
    }

    @Test
    void saveAsksBeforeOverwriting() {
        CompletableFuture<Optional<Path>> chosen = overlay.boxes().saveFile("Levels", "*.json", folder + "/a.json");
        user.untilShown("B.JSON")
                .click("Save")
                .untilShown("\"a.json\" exists. Replace it?")
                .screenshot("save-file");
        user.click("Keep");
        assertThat(chosen).isNotDone();
        user.click("Save").untilShown("Replace it?").click("Replace");
        assertThat(chosen).isCompletedWithValue(Optional.of(folder.resolve("a.json")));
    }

    @Test
    void saveAddsTheExtension() {
        CompletableFuture<Optional<Path>> chosen = overlay.boxes().saveFile("Levels", "*.json", folder + "/a.json");
        user.untilShown("B.JSON").replace("new").press("Enter").until(chosen::isDone);
        assertThat(chosen.join()).contains(folder.resolve("new.json"));
    }

    @Test
    void anUnreadableFolderIsNamedAndCanBeLeft() {
        var unused = overlay.boxes().openFile("Levels", "*.json", folder + "/gone/");
        user.untilShown("gone: no such file or folder").click("Up").untilShown("a.json");
        assertThat(user.texts()).noneMatch(text -> text.contains("no such file"));
    }

    @Test
    void aHugeFolderDrawsOnlyWhatIsInView() throws IOException {
        for (int i = 0; i < 3000; i++) {
            Files.createFile(folder.resolve("many-" + i + ".json"));
        }
        var unused = overlay.boxes().openFile("Levels", "*.json", folder + "/");
        assertThat(user.untilShown("many-0.json").texts()).hasSizeLessThan(25);
    }
}
