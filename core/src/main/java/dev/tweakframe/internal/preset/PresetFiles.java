package dev.tweakframe.internal.preset;

import dev.tweakframe.internal.box.BoxModel;
import dev.tweakframe.internal.dialog.Cause;
import dev.tweakframe.internal.dialog.Inbox;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.file.Disk;
import dev.tweakframe.internal.file.Stamp;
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
    private final Tuning tuning;
    private final Placements placements;
    private final Inbox inbox;
    private final Disk disk;
    private final BoxModel boxes;
    private final Shelf shelf;
    private final Map<Path, KeptFile> keptFiles = new ConcurrentHashMap<>();
    private final Set<Path> watched = ConcurrentHashMap.newKeySet();

    /** The version of each file that was last read or written here, which a watcher has no reason to load. */
    private final Map<Path, Stamp> known = new ConcurrentHashMap<>();

    public PresetFiles(Tuning tuning, Placements placements, Inbox inbox, Disk disk, BoxModel boxes) {
        this.tuning = tuning;
        this.placements = placements;
        this.inbox = inbox;
        this.disk = disk;
        this.boxes = boxes;
        shelf = new Shelf(this, tuning, inbox, disk, boxes);
    }

    public Shelf shelf() {
        return shelf;
    }

    @Override
    public void save(Path file) {
        try {
            write(tuning.snapshot(), file);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot save the preset " + file + ": " + Failures.describe(e), e);
        }
    }

    void write(Preset preset, Path file) throws IOException {
        // Under the lock, or the watcher could see the new file before its stamp is known.
        synchronized (known) {
            preset.write(file);
            known.put(identity(file), Stamp.of(file));
        }
    }

    @Override
    public LoadReport load(Path file) {
        return load(file, false);
    }

    private LoadReport load(Path file, boolean quiet) {
        known.put(identity(file), Stamp.of(file));
        try {
            Preset preset = Preset.read(file);
            String name = String.valueOf(file.getFileName());
            Load load = tuning.receive(preset, new Cause(Cause.Kind.PRESET, "Load " + name));
            inbox.soon(() -> tuning.apply(name, preset, load, quiet));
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
        keep(file, new KeptFile.Content() {
            @Override
            public int version() {
                return tuning.version();
            }

            @Override
            public void verify(Path file) {
                Preset.read(file);
            }

            @Override
            public void write(Path file) throws IOException {
                // A change that is about to be reloaded is not overwritten first.
                reloadIfChanged(file, Stamp.of(file));
                if (Files.exists(file) && !Stamp.of(file).equals(known.get(identity(file)))) {
                    tuning.keepAlso(Preset.read(file));
                }
                PresetFiles.this.write(tuning.snapshot(), file);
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

    private void keep(Path file, KeptFile.Content content) {
        KeptFile kept = new KeptFile(file, content, boxes::showError);
        if (keptFiles.putIfAbsent(identity(file), kept) == null) {
            disk.repeat(KeptFile.INTERVAL, kept::poll);
        }
    }

    // Polled, because a WatchService misses network drives and takes ten seconds on macOS.
    @Override
    public void reloadOnChange(Path file) {
        if (!watched.add(identity(file))) {
            return;
        }
        known.putIfAbsent(identity(file), Stamp.of(file));
        AtomicReference<Stamp> last = new AtomicReference<>(Stamp.MISSING);
        disk.repeat(KeptFile.INTERVAL, () -> {
            Stamp stamp = Stamp.of(file);
            // Only once it has stopped changing, since an editor may not write it in one go.
            if (last.getAndSet(stamp).equals(stamp)) {
                reloadIfChanged(file, stamp);
            }
        });
    }

    private void reloadIfChanged(Path file, Stamp stamp) {
        synchronized (known) {
            if (watched.contains(identity(file))
                    && !stamp.equals(Stamp.MISSING)
                    && !stamp.equals(known.get(identity(file)))
                    && stamp.equals(Stamp.of(file))) {
                load(file, false);
            }
        }
    }

    @Override
    public void folder(Path folder) {
        shelf.moveTo(Objects.requireNonNull(folder));
    }

    /** Has what is unsaved written before the disk's thread ends. */
    public void flush() {
        keptFiles.values().forEach(kept -> disk.execute(kept::flush));
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }
}
