package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.box.OpenBoxes;
import dev.tweakframe.internal.dialog.FrameThreadQueue;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.FileThread;
import dev.tweakframe.internal.text.Texts;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The named presets in a folder. Its methods return at once, and the file work follows on the file thread. */
public final class PresetFolder {
    private static final String EXTENSION = ".json";
    private static final int MAX_LISTED = 1000;

    private final PresetFiles files;
    private final PresetState presetState;
    private final FrameThreadQueue frameThread;
    private final FileThread fileThread;
    private final OpenBoxes boxes;
    private volatile Path folder = Path.of("presets");
    private volatile List<String> names = List.of();

    PresetFolder(
            PresetFiles files,
            PresetState presetState,
            FrameThreadQueue frameThread,
            FileThread fileThread,
            OpenBoxes boxes) {
        this.files = files;
        this.presetState = presetState;
        this.frameThread = frameThread;
        this.fileThread = fileThread;
        this.boxes = boxes;
    }

    public Path folder() {
        return folder;
    }

    public List<String> names() {
        return names;
    }

    void moveTo(Path folder) {
        this.folder = folder;
    }

    public void refresh() {
        work("list the presets", () -> {});
    }

    /** Saves the tweaks under a name, after asking if that replaces a preset. */
    public void save(String typed) {
        String name = typed.strip().replaceFirst("(?i)\\.json$", "");
        if (!name.matches("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]{0,99}")) {
            boxes.showError(
                    "A preset's name has 1 to 100 characters, does not start with a dot, and has none of / \\ : * ? \" < > |");
            return;
        }
        Preset preset = presetState.snapshot();
        Work write = () -> {
            files.write(preset, fileOf(name));
            boxes.notice("Saved " + Texts.count(preset.values().size(), "value", "values") + " as " + name);
        };
        work("save " + name, () -> {
            if (Files.exists(fileOf(name))) {
                boxes.ifConfirmed("Replace the preset " + Texts.quote(name) + "?", () -> work("save " + name, write));
            } else {
                write.run();
            }
        });
    }

    public void switchTo(String name) {
        work("load " + name, () -> {
            Preset preset = Preset.read(fileOf(name));
            frameThread.execute(() -> presetState.switchTo(name, preset));
        });
    }

    public void delete(String name) {
        boxes.ifConfirmed(
                "Delete the preset " + Texts.quote(name) + "?",
                () -> work("delete " + name, () -> Files.deleteIfExists(fileOf(name))));
    }

    private Path fileOf(String name) {
        return folder.resolve(name + EXTENSION);
    }

    private interface Work {
        void run() throws IOException;
    }

    private void work(String what, Work work) {
        fileThread.execute(() -> {
            try {
                work.run();
                names = list();
                if (names.size() == MAX_LISTED) {
                    boxes.notice("Only " + MAX_LISTED + " presets of " + folder + " are listed");
                }
            } catch (IOException | UncheckedIOException | InvalidPathException | Refusal e) {
                boxes.showError("Cannot " + what + ".\n" + Failures.describe(e));
            }
        });
    }

    private List<String> list() throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(EXTENSION))
                    .limit(MAX_LISTED)
                    .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                    .sorted(String.CASE_INSENSITIVE_ORDER)
                    .toList();
        }
    }
}
