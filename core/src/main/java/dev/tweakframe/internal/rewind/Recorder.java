package dev.tweakframe.internal.rewind;

import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.fault.Faults;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Records one object graph. {@link #capture} and {@link #restore} belong to the thread that steps the simulation; the
 * other methods may be called on any.
 */
public final class Recorder implements Recording {
    /** What is dropped in one go when the recording ends. */
    private static final class ActiveRecording {
        final Snapshotter snapshotter;

        @Nullable
        SnapshotBuffer buffer;

        ActiveRecording(Snapshotter snapshotter) {
            this.snapshotter = snapshotter;
        }
    }

    private final RecordingSettings settings;
    private final Faults faults;
    private final UncapturedPlaces uncapturedPlaces = new UncapturedPlaces();
    private volatile @Nullable ActiveRecording active;
    private volatile long oldest;
    private volatile long newest = -1;
    private volatile long bytes;
    private volatile Optional<String> refusal = Optional.empty();
    private volatile List<String> missed = List.of();
    private volatile List<String> uncaptured = List.of();

    public Recorder(Object root, RecordingSettings settings, Faults faults) {
        this.settings = settings;
        this.faults = faults;
        active = new ActiveRecording(
                new Snapshotter(Objects.requireNonNull(root, "root"), settings, uncapturedPlaces, faults));
    }

    /** Keeps the present state as that of the given step, in place of any that was kept for it or a later one. */
    public void capture(long step, double seconds) {
        ActiveRecording current = active;
        if (current == null) {
            return;
        }
        try {
            SnapshotBuffer buffer = extend(current, step);
            buffer.last().seconds = seconds;
            oldest = buffer.oldest();
            newest = buffer.newest();
            bytes = buffer.bytes();
        } catch (RuntimeException | OutOfMemoryError e) {
            close();
            refusal = Optional.of(Failures.describe(e));
            faults.report("Recording", e);
        }
        if (uncapturedPlaces.takeNews()) {
            listUncaptured();
        }
    }

    private SnapshotBuffer extend(ActiveRecording current, long step) {
        SnapshotBuffer buffer = current.buffer;
        if (buffer == null) {
            current.buffer =
                    new SnapshotBuffer(current.snapshotter.first(), step, settings.maxSteps(), settings.maxBytes());
            return current.buffer;
        }
        buffer.dropAfter(step - 1);
        Snapshot snapshot = buffer.take();
        buffer.add(snapshot, current.snapshotter.next(snapshot, buffer.last()));
        return buffer;
    }

    /** Puts back the state of a step that is kept, and returns the simulated time at that step. */
    public double restore(long step) {
        ActiveRecording current = Objects.requireNonNull(active, "The recording has ended");
        Snapshot snapshot = Objects.requireNonNull(current.buffer).at(step);
        missed = current.snapshotter.restore(snapshot);
        listUncaptured();
        return snapshot.seconds;
    }

    private void listUncaptured() {
        uncaptured = Stream.concat(uncapturedPlaces.lines().stream(), missed.stream())
                .toList();
    }

    /** Whether there is a state to go back to. */
    public boolean hasHistory() {
        return active != null && newest >= 0;
    }

    public long oldest() {
        return oldest;
    }

    public long newest() {
        return newest;
    }

    public long budget() {
        return settings.maxBytes();
    }

    @Override
    public int steps() {
        return hasHistory() ? (int) (newest - oldest) : 0;
    }

    @Override
    public long bytes() {
        return hasHistory() ? bytes : 0;
    }

    @Override
    public List<String> uncaptured() {
        return uncaptured;
    }

    @Override
    public Optional<String> refusal() {
        return refusal;
    }

    @Override
    public void close() {
        active = null;
    }
}
