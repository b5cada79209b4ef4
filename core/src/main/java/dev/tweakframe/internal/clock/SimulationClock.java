package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.RecordOptions;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.clock.Watch;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.rewind.RecordingSettings;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.watch.BreakHit;
import dev.tweakframe.internal.watch.WatchSource;
import dev.tweakframe.internal.watch.Watches;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The clock behind {@code overlay.clock()}. */
public final class SimulationClock implements Clock {
    private final Faults faults;
    private final PauseState state;
    private final TypeRegistry types;
    private final FixedTimestep timestep = new FixedTimestep();
    private final StepThreadQueue stepThread = new StepThreadQueue();
    private final StepListeners listeners;
    private final Timeline timeline;
    private final TrialSteps trials;
    private final Watches watches;
    private final StepRunner runner;
    private final long createdNanos = System.nanoTime();

    /** Whether the program has called the clock to step its simulation. */
    private volatile boolean driven;

    /** Whether the user has started a recording in a program that has not. */
    private volatile boolean framesAreSteps;

    private long lastFrameNanos;

    /** Makes a running clock that knows only the built-in types. */
    public SimulationClock(Faults faults, BooleanSupplier held, RewindListener rewindListener) {
        this(faults, held, rewindListener, new TypeRegistry(notice -> {}));
    }

    /**
     * Makes a running clock.
     *
     * @param held whether a blocking error holds the simulation
     */
    public SimulationClock(Faults faults, BooleanSupplier held, RewindListener rewindListener, TypeRegistry types) {
        this.faults = faults;
        state = new PauseState(held);
        this.types = types;
        listeners = new StepListeners(faults);
        timeline = new Timeline(stepThread, faults, rewindListener, listeners);

        watches = new Watches(faults, timeline::readPast, timeline::edited);
        runner = new StepRunner(state, timeline, watches, listeners, faults);
        trials = new TrialSteps(timeline, faults, length -> runner.finish(length, false));
    }

    @Override
    public void advance(double seconds, DoubleConsumer step) {
        trials.use(Objects.requireNonNull(step, "step"));
        double elapsed = validTime(seconds);
        enter();
        try {
            stepThread.runWaiting();
            int due = isPaused() ? timestep.burst() : timestep.stepsDue(elapsed);
            for (; due > 0 && state.mayStep(); due--) {
                runner.run(timestep.stepSeconds(), step);
                stepThread.runWaiting();
            }
        } finally {
            stepThread.leave();
        }
    }

    @Override
    public void advanceFrame(double seconds, DoubleConsumer step) {
        trials.use(Objects.requireNonNull(step, "step"));
        double elapsed = validTime(seconds);
        enter();
        try {
            stepThread.runWaiting();
            if (state.mayStep()) {
                runner.run(timestep.frameStepSeconds(elapsed), step);
                stepThread.runWaiting();
            }
        } finally {
            stepThread.leave();
        }
    }

    @Override
    public boolean shouldStep() {
        enter();
        try {
            stepThread.runWaiting();
            boolean may = state.mayStep();
            if (may) {
                runner.start();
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
            runner.finish(length, isPaused());
            stepThread.runWaiting();
        } finally {
            stepThread.leave();
        }
    }

    private void enter() {
        stepThread.enter();
        if (!driven) {
            if (!framesAreSteps) {
                startCountingSteps();
            }
            driven = true;
        }
    }

    /** The plots have counted frames so far. A break that stopped them was at a state that no step had made. */
    private void startCountingSteps() {
        watches.restart();
        if (hit() != null) {
            resume();
        }
    }

    /** A timer that jumps back is reported, but is no reason to throw into the host's loop. */
    private double validTime(double seconds) {
        if (seconds >= 0) {
            return seconds;
        }
        faults.report("The clock", new IllegalArgumentException("Elapsed time must be 0 or more, not " + seconds));
        return 0;
    }

    @Override
    public void pause() {
        state.pause();
    }

    @Override
    public void resume() {
        state.resume();
    }

    @Override
    public boolean isPaused() {
        return state.isPaused();
    }

    /** Whether it is paused with no single steps left to run. */
    public boolean isStopped() {
        return state.isStopped();
    }

    @Override
    public void pauseOnException(boolean enabled) {
        runner.setPausesOnException(enabled);
    }

    public boolean pausesOnException() {
        return runner.pausesOnException();
    }

    @Override
    public void step(int count) {
        requireCount(count);
        state.allowSingleSteps(count);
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
        Recorder recorder = new Recorder(root, settings, types, faults);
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

    @Override
    public CompletableFuture<ReplayCheck> checkReplay(int steps) {
        requireCount(steps);
        CompletableFuture<ReplayCheck> result = new CompletableFuture<>();
        stepThread.submit(() -> {
            try {
                result.complete(trials.checkReplay(steps));
            } catch (RuntimeException e) {
                result.completeExceptionally(e);
            }
        });
        return result;
    }

    /** Whether something is recorded, and the program has given the clock its step to run. */
    public boolean canPreview() {
        return trials.isPossible();
    }

    /** A {@linkplain #preview(int, long, boolean, Runnable, IntConsumer) preview} from the present state. */
    public void preview(int steps, long budgetNanos, Runnable afterEachStep, IntConsumer done) {
        preview(steps, budgetNanos, false, afterEachStep, done);
    }

    /**
     * Runs the next steps on the simulation's thread, and then restores the present state. The history, the watches and
     * the listeners know nothing of those steps.
     *
     * @param budgetNanos after this long it runs no further step
     * @param resume whether to go on from where the last preview ended; after a real step or a rewind it cannot
     * @param done gets the number of steps that were run, which is 0 if none could be
     */
    public void preview(int steps, long budgetNanos, boolean resume, Runnable afterEachStep, IntConsumer done) {
        requireCount(steps);
        stepThread.submit(() -> faults.guard(
                "The preview",
                () -> done.accept(trials.preview(steps, timestep.stepSeconds(), budgetNanos, resume, afterEachStep))));
    }

    @Override
    public boolean isPreview() {
        return trials.isRunning();
    }

    private static void requireCount(int steps) {
        if (steps < 0) {
            throw new IllegalArgumentException("The number of steps must be 0 or more, not " + steps);
        }
    }

    /** For a program that does not use the clock: counts each frame as a step from now on, so that it can be recorded. */
    void takeFramesAsSteps() {
        if (!isDriven()) {
            startCountingSteps();
            lastFrameNanos = System.nanoTime();
            framesAreSteps = true;
        }
    }

    /** Samples or records a program that does not use the clock. Called once per frame, on the frame's thread. */
    public void frame() {
        boolean idle = !framesAreSteps && (isPaused() || watches.all().isEmpty());
        if (driven || idle || !stepThread.tryEnter()) {
            return;
        }
        try {
            long now = System.nanoTime();
            if (!driven && framesAreSteps) {
                runner.finishFrame((now - lastFrameNanos) / 1e9);
            } else if (!driven) {
                runner.sample(watches.latest() + 1, (now - createdNanos) / 1e9);
            }
            lastFrameNanos = now;
        } finally {
            stepThread.leave();
        }
    }

    /** Marks an edit on the time axis. */
    public void markEdit(String label) {
        watches.marks().add(now(), label);
    }

    /** The step that the simulation is at. For a program that does not use the clock, the last frame that was sampled. */
    public long now() {
        return isDriven() ? timeline.position() : watches.latest();
    }

    /** Whether there are steps: the program runs them by this clock, or its frames count as steps. */
    public boolean isDriven() {
        return driven || framesAreSteps;
    }

    public boolean isHeld() {
        return state.isHeld();
    }

    /** The break that paused the clock, until it goes on. */
    public @Nullable BreakHit hit() {
        return state.hit();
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
        state.close();
        stepThread.clear();
        trials.use(null);
        timeline.stopRecording();
        watches.clear();
        speed(1);
    }
}
