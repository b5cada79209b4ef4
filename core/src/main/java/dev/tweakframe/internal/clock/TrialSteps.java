package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.rewind.Barrier;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.rewind.TrialRuns;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** Runs the program's step for a preview or a replay check, on the simulation's thread. Such steps do not count. */
final class TrialSteps {
    private final Timeline timeline;
    private final Faults faults;
    private final DoubleConsumer countAsStep;

    private volatile @Nullable DoubleConsumer step;
    private volatile boolean running;

    /** {@code countAsStep} is called, with their length, for steps that could not be taken back. */
    TrialSteps(Timeline timeline, Faults faults, DoubleConsumer countAsStep) {
        this.timeline = timeline;
        this.faults = faults;
        this.countAsStep = countAsStep;
    }

    /** Remembers how the program steps. */
    void use(@Nullable DoubleConsumer latest) {
        step = latest;
    }

    boolean isPossible() {
        return step != null && timeline.isRecorded();
    }

    boolean isRunning() {
        return running;
    }

    /** Returns how many steps were run. */
    int preview(int steps, double length, long budgetNanos, boolean resume, Runnable afterEachStep) {
        DoubleConsumer program = step;
        Recorder recorder = timeline.history();
        if (program == null || recorder == null || (resume && !recorder.trials().canResumePreview())) {
            return 0;
        }
        long start = System.nanoTime();
        int[] done = {0};
        Runnable run = () -> {
            while (done[0] < steps && (done[0] == 0 || System.nanoTime() - start < budgetNanos)) {
                program.accept(length);
                done[0]++;
                afterEachStep.run();
            }
        };
        runTrial("The preview", recorder, () -> recorder.trials().preview(resume, run), () -> done[0] * length);
        return done[0];
    }

    ReplayCheck checkReplay(int steps) {
        DoubleConsumer program = step;
        Recorder recorder = timeline.history();
        if (recorder == null) {
            return notChecked(timeline.whyNotRecorded());
        } else if (program == null) {
            return notChecked("The clock can only run a step again if the program calls advance or advanceFrame.");
        }
        String unsafe = recorder.checkSinceLastStep();
        if (unsafe != null) {
            return notChecked(unsafe);
        }
        long present = timeline.position();
        long earliest = Math.min(present, Math.max(present - steps, recorder.oldestSafe()));
        long from = recorder.trials().firstStepWithoutEdits(earliest);
        Optional<String> shortfall =
                present - from == steps ? Optional.empty() : Optional.of(whyFewer(recorder, from > earliest, from));
        AtomicReference<ReplayCheck> result = new AtomicReference<>(notChecked("The check failed."));
        Runnable replay = () -> result.set(new ReplayCheck(
                (int) (present - from), shortfall, recorder.trials().replay(from, program)));
        runTrial("The replay check", recorder, replay, () -> 0);
        return Objects.requireNonNull(result.get());
    }

    private static String whyFewer(Recorder recorder, boolean edited, long from) {
        if (edited) {
            return "It began at step " + from + ", since a value was edited just before.";
        }
        Barrier barrier = recorder.barrier();
        return barrier == null ? "The history goes back no further." : barrier.reason();
    }

    private static ReplayCheck notChecked(String why) {
        return new ReplayCheck(0, Optional.of(why), Optional.empty());
    }

    private void runTrial(String name, Recorder recorder, Runnable trial, DoubleSupplier secondsRun) {
        running = true;
        try {
            trial.run();
        } catch (TrialRuns.NoWayBack e) {
            running = false;
            faults.report(
                    name, new Refusal("Its steps could not be taken back, and now count as one. " + e.getMessage()));
            countAsStep.accept(secondsRun.getAsDouble());
        } catch (Throwable fault) {
            faults.report(name, fault);
        } finally {
            running = false;
            recorder.publish();
        }
    }
}
