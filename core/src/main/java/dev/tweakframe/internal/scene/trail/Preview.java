package dev.tweakframe.internal.scene.trail;

import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.workspace.Workspace;
import java.time.Duration;
import java.util.List;

/**
 * While the clock is paused, runs the next steps and adds where they lead to each trail. The clock then restores the
 * present state. The preview starts again after each edit or rewind, and one that takes longer than a frame's budget
 * goes on in the following frames. For the frame's thread.
 */
public final class Preview implements StepListener {
    private static final String NEEDS = "To preview steps, the program must record, and step with the clock's advance"
            + " or advanceFrame. A game under the agent does not.";
    private static final int MAX_STEPS = 3600;
    private static final long NANOS_PER_FRAME = Duration.ofMillis(5).toNanos();

    /** One preview from the present state. The simulation's thread works on it while {@code busy} is set. */
    private static final class Run {
        final List<Trail> trails;
        final long editCount;
        volatile int stepsDone;
        volatile boolean busy;
        volatile boolean stuck;

        Run(List<Trail> trails, long editCount) {
            this.trails = trails;
            this.editCount = editCount;
        }

        void afterStep() {
            int step = stepsDone + 1;
            trails.forEach(trail -> trail.samplePreview(step));
            stepsDone = step;
        }

        void afterBatch(int steps) {
            stuck = steps == 0;
            busy = false;
        }
    }

    private static final Run NONE = new Run(List.of(), -1);

    private final Workspace workspace;
    private final SimulationClock clock;
    private final Trails trails;
    private boolean on;
    private int steps = 120;
    private Run run = NONE;
    private volatile boolean outdated;

    public Preview(Workspace workspace, Trails trails) {
        this.workspace = workspace;
        this.trails = trails;
        clock = workspace.clock();
        clock.listen(this);
    }

    public boolean isOn() {
        return on;
    }

    /** Turning it on pauses the clock. If the program lacks what it needs, it stays off and tells the user. */
    public void setOn(boolean wanted) {
        on = wanted && isPossible();
        if (on) {
            clock.pause();
        } else if (wanted) {
            workspace.boxes().notice(NEEDS);
        }
    }

    public int steps() {
        return steps;
    }

    public void setSteps(double count) {
        if (!(count >= 1 && count <= MAX_STEPS && count == Math.rint(count))) {
            throw new Refusal("it must be a whole number from 1 to " + MAX_STEPS);
        }
        steps = (int) count;
        outdated = true;
    }

    /** Whether the program has all that a preview needs. */
    public boolean isPossible() {
        return clock.canPreview();
    }

    /** What to show in the scene while the preview runs the game's steps, or else an empty string. */
    public String hint() {
        return run == NONE ? "" : "Previewing the next steps. The yellow path follows each edit.";
    }

    /** What the preview does, or what it waits for. */
    public String status() {
        if (trails.all().isEmpty()) {
            return "Right-click a position and choose Trail.";
        } else if (!clock.canPreview()) {
            return "Preview needs a recording and advance.";
        } else if (!on) {
            return "It runs the game's step, sounds and all.";
        } else if (!clock.isStopped()) {
            return "Pause to see the preview.";
        } else if (run.stuck) {
            return "The preview ended early.";
        }
        return run.stepsDone < steps ? "Running the next steps..." : "Change a value to see the path change.";
    }

    @Override
    public void stepFinished(long step) {
        outdated = true;
    }

    @Override
    public void restored(long step) {
        outdated = true;
    }

    /** Call it once per frame. {@code visible} tells whether the overlay is shown. */
    @SuppressWarnings("ReferenceEquality") // the list of trails is replaced when it changes
    public void update(boolean visible) {
        if (run.busy) {
            return;
        }
        if (!(on && visible && clock.isStopped() && clock.canPreview())
                || trails.all().isEmpty()) {
            clear();
            return;
        }
        long editCount = workspace.edits().count();
        if (outdated || run.editCount != editCount || run.trails != trails.all()) {
            outdated = false;
            run = new Run(trails.all(), editCount);
            run.trails.forEach(Trail::beginPreview);
        }
        if (run.stepsDone < steps && !run.stuck) {
            run.busy = true;
            clock.preview(steps - run.stepsDone, NANOS_PER_FRAME, run.stepsDone > 0, run::afterStep, run::afterBatch);
        }
    }

    private void clear() {
        if (run != NONE) {
            run.trails.forEach(Trail::clearPreview);
            run = NONE;
        }
    }
}
