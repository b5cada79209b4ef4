package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.box.OpenBoxes;
import dev.tweakframe.internal.dialog.EditCause;
import dev.tweakframe.internal.dialog.FrameThreadQueue;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.FileStamp;
import dev.tweakframe.internal.file.FileThread;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.preset.Presets;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;

/** Presets on disk. */
public final class PresetFiles implements Presets {
    private final PresetState presetState;
    private final WindowPlacements placements;
    private final FrameThreadQueue frameThread;
    private final FileThread fileThread;
    private final OpenBoxes boxes;
    private final PresetFolder presetFolder;
    private final Map<Path, AutosavedFile> keptFiles = new ConcurrentHashMap<>();
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();

    /** The version of each file that was last read or written here, which a watcher has no reason to load. */
    private final Map<Path, FileStamp> known = new ConcurrentHashMap<>();

    public PresetFiles(
            PresetState presetState,
            WindowPlacements placements,
            FrameThreadQueue frameThread,
            FileThread fileThread,
            OpenBoxes boxes) {
        this.presetState = presetState;
        this.placements = placements;
        this.frameThread = frameThread;
        this.fileThread = fileThread;
        this.boxes = boxes;
        presetFolder = new PresetFolder(this, presetState, frameThread, fileThread, boxes);
    }

    public PresetFolder presetFolder() {
        return presetFolder;
    }

    @Override
    public void save(Path file) {
        try {
            write(presetState.snapshot(), file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot save the preset " + file + ": " + Failures.describe(e), e);
        }
    }

    void write(Preset preset, Path file) throws IOException {
        // Under the lock, or the watcher could see the new file before its stamp is known.
        synchronized (known) {
            preset.write(file);
            known.put(identity(file), FileStamp.of(file));
        }
    }

    @Override
    public LoadReport load(Path file) {
        return load(file, false);
    }

    private LoadReport load(Path file, boolean quiet) {
        known.put(identity(file), FileStamp.of(file));
        try {
            Preset preset = Preset.read(file);
            String name = String.valueOf(file.getFileName());
            PresetLoad load = presetState.receive(preset, new EditCause(EditCause.Kind.PRESET, "Load " + name));
            frameThread.soon(() -> presetState.apply(name, preset, load, quiet));
            return load.report();
        } catch (Refusal refusal) {
            boxes.showError("The preset was not loaded.\n" + refusal.reason());
            return new LoadReport(Optional.of(refusal.reason()), List.of());
        }
    }

    @Override
    public void autosave(Path file) {
        if (Files.exists(file)) {
            load(file, true);
        }
        keep(file, new AutosavedFile.Content() {
            @Override
            public int version() {
                return presetState.version();
            }

            @Override
            public void verify(Path file) {
                Preset.read(file);
            }

            @Override
            public void write(Path file) throws IOException {
                // A change that is about to be reloaded is not overwritten first.
                reloadIfChanged(file, FileStamp.of(file));
                if (Files.exists(file) && !FileStamp.of(file).equals(known.get(identity(file)))) {
                    presetState.keepAlso(Preset.read(file));
                }
                PresetFiles.this.write(presetState.snapshot(), file);
            }
        });
    }

    @Override
    public void rememberLayout(Path file) {
        try {
            if (Files.exists(file)) {
                placements.read(file);
            }
        } catch (Refusal refusal) {
            boxes.showError("The layout was not loaded.\n" + refusal.reason());
        }
        keep(file, placements.content());
    }

    private void keep(Path file, AutosavedFile.Content content) {
        AutosavedFile kept = new AutosavedFile(file, content, boxes::showError);
        if (keptFiles.putIfAbsent(identity(file), kept) == null) {
            fileThread.repeat(AutosavedFile.INTERVAL, kept::poll);
            fileThread.doLast(kept::flush);
        }
    }

    // Polled, because a WatchService misses network drives and takes ten seconds on macOS.
    @Override
    public void reloadOnChange(Path file) {
        if (!watched.add(identity(file))) {
            return;
        }
        known.putIfAbsent(identity(file), FileStamp.of(file));
        AtomicReference<FileStamp> last = new AtomicReference<>(FileStamp.MISSING);
        fileThread.repeat(AutosavedFile.INTERVAL, () -> {
            FileStamp stamp = FileStamp.of(file);
            // Load it only once it has stopped changing, since an editor may write it in several parts.
            if (last.getAndSet(stamp).equals(stamp)) {
                reloadIfChanged(file, stamp);
            }
        });
    }

    private void reloadIfChanged(Path file, FileStamp stamp) {
        synchronized (known) {
            if (watched.contains(identity(file))
                    && !stamp.equals(FileStamp.MISSING)
                    && !stamp.equals(known.get(identity(file)))
                    && stamp.equals(FileStamp.of(file))) {
                load(file, false);
            }
        }
    }

    @Override
    public void folder(Path folder) {
        presetFolder.moveTo(Objects.requireNonNull(folder));
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
