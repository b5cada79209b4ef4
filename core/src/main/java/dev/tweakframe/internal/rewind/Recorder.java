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
    private static final class Film {
        final Camera camera;

        @Nullable
        Reel reel;

        Film(Camera camera) {
            this.camera = camera;
        }
    }

    private final Rules rules;
    private final Faults faults;
    private final Gaps gaps = new Gaps();
    private volatile @Nullable Film film;
    private volatile long oldest;
    private volatile long newest = -1;
    private volatile long bytes;
    private volatile Optional<String> refusal = Optional.empty();
    private volatile List<String> missed = List.of();
    private volatile List<String> uncaptured = List.of();

    public Recorder(Object root, Rules rules, Faults faults) {
        this.rules = rules;
        this.faults = faults;
        film = new Film(new Camera(Objects.requireNonNull(root, "root"), rules, gaps, faults));
    }

    /** Keeps the present state as that of the given step, in place of any that was kept for it or a later one. */
    public void capture(long step, double seconds) {
        Film current = film;
        if (current == null) {
            return;
        }
        try {
            Reel reel = extend(current, step);
            reel.last().seconds = seconds;
            oldest = reel.oldest();
            newest = reel.newest();
            bytes = reel.bytes();
        } catch (RuntimeException | OutOfMemoryError e) {
            close();
            refusal = Optional.of(Failures.describe(e));
            faults.report("Recording", e);
        }
        if (gaps.takeNews()) {
            listUncaptured();
        }
    }

    private Reel extend(Film current, long step) {
        Reel reel = current.reel;
        if (reel == null) {
            current.reel = new Reel(current.camera.first(), step, rules.maxSteps(), rules.maxBytes());
            return current.reel;
        }
        reel.dropAfter(step - 1);
        Snapshot snapshot = reel.take();
        reel.add(snapshot, current.camera.next(snapshot, reel.last()));
        return reel;
    }

    /** Puts back the state of a step that is kept, and returns the simulated time at that step. */
    public double restore(long step) {
        Film current = Objects.requireNonNull(film, "The recording has ended");
        Snapshot snapshot = Objects.requireNonNull(current.reel).at(step);
        missed = current.camera.restore(snapshot);
        listUncaptured();
        return snapshot.seconds;
    }

    private void listUncaptured() {
        uncaptured = Stream.concat(gaps.lines().stream(), missed.stream()).toList();
    }

    /** Whether there is a state to go back to. */
    public boolean hasHistory() {
        return film != null && newest >= 0;
    }

    public long oldest() {
        return oldest;
    }

    public long newest() {
        return newest;
    }

    public long budget() {
        return rules.maxBytes();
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
        film = null;
    }
}
