package dev.tweakframe.internal.clock;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.watch.BreakHit;
import dev.tweakframe.internal.watch.Watches;
import java.util.function.DoubleConsumer;

/** Does what goes with each step: it tells the watches, the listeners and the recording, in the right order. */
final class StepRunner {
    private final PauseState state;
    private final Timeline timeline;
    private final Watches watches;
    private final StepListener listeners;
    private final Faults faults;

    private volatile boolean pausesOnException;

    StepRunner(PauseState state, Timeline timeline, Watches watches, StepListener listeners, Faults faults) {
        this.state = state;
        this.timeline = timeline;
        this.watches = watches;
        this.listeners = listeners;
        this.faults = faults;
    }

    void setPausesOnException(boolean enabled) {
        pausesOnException = enabled;
    }

    boolean pausesOnException() {
        return pausesOnException;
    }

    void run(double length, DoubleConsumer step) {
        boolean single = state.isPaused();
        start();
        try {
            step.accept(length);
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError fault) {
            if (!pausesOnException || state.isClosed()) {
                throw fault;
            }
            pauseAtFailure(length, fault);
            return;
        }
        finish(length, single);
    }

    /** Records what the step did before it threw, so that it can be looked at, and goes back to the state before it. */
    private void pauseAtFailure(double length, Throwable fault) {
        long step = timeline.position() + 1;
        if (timeline.isRecorded()) {
            finish(length, false);
            timeline.restore(step - 1);
        }
        state.pauseAt(null);
        faults.report("Step " + step, fault);
    }

    void start() {
        watches.beforeStep(timeline.position());
        listeners.stepStarting(timeline.position() + 1);
        timeline.beforeStep();
    }

    /** {@code single} says that the step is one of those that were asked for while the clock is paused. */
    void finish(double length, boolean single) {
        if (single) {
            state.countSingleStep();
        }
        timeline.stepped(length);
        sample(timeline.position(), timeline.seconds());
        listeners.stepFinished(timeline.position());
    }

    /** Samples the watches, and pauses if one of them breaks. */
    void sample(long step, double seconds) {
        BreakHit found = watches.sample(step, seconds);
        if (found != null) {
            state.pauseAt(found);
        }
    }

    /**
     * Takes a frame of a program that does not use the clock as one step. Such a program cannot be kept from stepping,
     * so while the clock is paused, each frame's step is taken back.
     */
    void finishFrame(double length) {
        if (state.mayStep()) {
            finish(length, state.isPaused());
        } else if (!timeline.restore(timeline.position())) {
            state.resume();
        }
        timeline.beforeStep();
    }
}
