package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.clock.Watch;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.rewind.RecordingSettings;
import dev.tweakframe.internal.watch.BreakHit;
import dev.tweakframe.internal.watch.WatchSource;
import dev.tweakframe.internal.watch.Watches;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** The clock behind {@code overlay.clock()}. */
public final class SimulationClock implements Clock {
    private final Faults faults;
    private final BooleanSupplier held;
    private final FixedTimestep timestep = new FixedTimestep();
    private final StepThreadQueue stepThread = new StepThreadQueue();
    private final StepListeners listeners;
    private final Timeline timeline;
    private final Watches watches;
    private final AtomicInteger singleSteps = new AtomicInteger();
    private final long createdNanos = System.nanoTime();
    private volatile boolean paused;
    private volatile boolean driven;
    private volatile boolean closed;
    private volatile @Nullable BreakHit hit;

    /**
     * Makes a running clock.
     *
     * @param held whether a blocking error holds the simulation
     */
    public SimulationClock(Faults faults, BooleanSupplier held, RewindListener rewindListener) {
        this.faults = faults;
        this.held = held;
        listeners = new StepListeners(faults);
        timeline = new Timeline(stepThread, faults, rewindListener, listeners);
        watches = new Watches(faults);
    }

    @Override
    public void advance(double seconds, DoubleConsumer step) {
        Objects.requireNonNull(step, "step");
        double elapsed = validTime(seconds);
        enter();
        try {
            stepThread.runWaiting();
            int due = paused ? timestep.burst() : timestep.stepsDue(elapsed);
            for (; due > 0 && mayStep(); due--) {
                runStep(timestep.stepSeconds(), step);
            }
        } finally {
            stepThread.leave();
        }
    }

    @Override
    public void advanceFrame(double seconds, DoubleConsumer step) {
        Objects.requireNonNull(step, "step");
        double elapsed = validTime(seconds);
        enter();
        try {
            stepThread.runWaiting();
            if (mayStep()) {
                runStep(timestep.frameStepSeconds(elapsed), step);
            }
        } finally {
            stepThread.leave();
        }
    }

    private void runStep(double length, DoubleConsumer step) {
        boolean single = paused;
        startStep();
        step.accept(length);
        finishStep(length, single);
    }

    private void startStep() {
        watches.beforeStep(timeline.position());
        listeners.stepStarting(timeline.position() + 1);
    }

    @Override
    public boolean shouldStep() {
        enter();
        try {
            stepThread.runWaiting();
            boolean may = mayStep();
            if (may) {
                startStep();
            }
            return may;
        } finally {
            stepThread.leave();
        }
    }

    @Override
    public void reportStep(double seconds) {
        double length = validTime(seconds);
        enter();
        try {
            finishStep(length, paused);
        } finally {
            stepThread.leave();
        }
    }

    private void enter() {
        stepThread.enter();
        if (!driven) {
            driven = true;
            watches.restart();
            if (hit != null) {
                resume(); // It stopped the plots of frames, at a state that no step had made.
            }
        }
    }

    private boolean mayStep() {
        return (!paused || singleSteps.get() > 0) && !isHeld();
    }

    private void finishStep(double length, boolean single) {
        if (single) {
            singleSteps.updateAndGet(left -> Math.max(0, left - 1));
        }
        timeline.stepped(length);
        sample(timeline.position(), timeline.seconds());
        listeners.stepFinished(timeline.position());
        stepThread.runWaiting();
    }

    private void sample(long tick, double seconds) {
        BreakHit found = watches.sample(tick, seconds);
        if (found != null) {
            pause();
            hit = found;
        }
    }

    /** A timer that jumps is the host's accident, and no reason to throw into its loop. */
    private double validTime(double seconds) {
        if (seconds >= 0) {
            return seconds;
        }
        faults.report("The clock", new IllegalArgumentException("Elapsed time must be 0 or more, not " + seconds));
        return 0;
    }

    @Override
    public void pause() {
        // With the overlay gone, nobody could resume.
        paused = !closed;
        singleSteps.set(0);
    }

    @Override
    public void resume() {
        hit = null;
        singleSteps.set(0);
        paused = false;
    }

    @Override
    public boolean isPaused() {
        return paused;
    }

    /** Whether it is paused with no single steps left to run. */
    public boolean isStopped() {
        return paused && singleSteps.get() == 0;
    }

    @Override
    public void step(int count) {
        requireCount(count);
        hit = null;
        paused = !closed;
        singleSteps.updateAndGet(left -> (int) Math.min(Integer.MAX_VALUE, (long) left + count));
    }

    @Override
    public void stepLength(double seconds) {
        timestep.stepSeconds(seconds);
    }

    @Override
    public double speed() {
        return timestep.speed();
    }

    @Override
    public void speed(double factor) {
        timestep.speed(factor);
    }

    @Override
    public Watch watch(String name, DoubleSupplier value) {
        return watches.add(name, WatchSource.ofNumber(value));
    }

    @Override
    public Watch watch(String name, Object owner, String member) {
        return watches.add(name, WatchSource.ofMember(name, owner, member));
    }

    @Override
    public Watch breakWhen(String name, BooleanSupplier condition) {
        return watches.add(name, WatchSource.ofFlag(condition)).breakOnEqual(1);
    }

    @Override
    public Recording record(Object root, Consumer<RecordOptions> options) {
        RecordingSettings settings = new RecordingSettings();
        options.accept(settings);
        Recorder recorder = new Recorder(root, settings, faults);
        timeline.record(recorder);
        return recorder;
    }

    @Override
    public Rewound rewind(int steps) {
        requireCount(steps);
        pause();
        return timeline.rewind(steps);
    }

    /** Pauses and shows a recorded step, which may lie ahead after a rewind. */
    public void seek(long step) {
        pause();
        timeline.seek(step);
    }

    private static void requireCount(int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("The number of steps must be 0 or more, not " + steps);
        }
    }

    /** Samples the watches of a program that does not use the clock. Called once per frame, on the frame's thread. */
    public void frame() {
        if (driven || paused || watches.all().isEmpty() || !stepThread.tryEnter()) {
            return;
        }
        try {
            if (!driven) {
                sample(watches.latest() + 1, (System.nanoTime() - createdNanos) / 1e9);
            }
        } finally {
            stepThread.leave();
        }
    }

    /** Marks an edit on the time axis. */
    public void markEdit(String label) {
        watches.marks().add(now(), label);
    }

    /** The tick of the sample that belongs to the present state: a step, or a frame if the clock is not in use. */
    public long now() {
        return driven ? timeline.position() : watches.latest();
    }

    /** Whether the program steps its simulation by this clock. */
    public boolean isDriven() {
        return driven;
    }

    public boolean isHeld() {
        return !closed && held.getAsBoolean();
    }

    /** The break that paused the clock, until it goes on. */
    public @Nullable BreakHit hit() {
        return hit;
    }

    public void listen(StepListener listener) {
        listeners.add(listener);
    }

    public Timeline timeline() {
        return timeline;
    }

    public Watches watches() {
        return watches;
    }

    /** Lets go of the program's objects. A simulation that outlives the overlay runs on at normal speed. */
    public void close() {
        closed = true;
        stepThread.clear();
        timeline.stopRecording();
        watches.clear();
        speed(1);
        resume();
    }
}
