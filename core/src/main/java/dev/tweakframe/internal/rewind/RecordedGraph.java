package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.rewind.graph.History;
import dev.tweakframe.internal.rewind.graph.RecordedStep;
import dev.tweakframe.internal.rewind.graph.SideStates;
import dev.tweakframe.internal.rewind.graph.StateTooLarge;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that a running recording holds. It belongs to the simulation's thread. */
final class RecordedGraph {
    /** Before a few of the first steps, it looks at what the program does between steps. */
    private static final int STEPS_LEARNT_FROM = 10;

    private static final int LEARNING_INTERVAL = 5;

    final History history;
    final TrialRuns trials;

    private final GraphAudit audit;
    private final SideStates sideStates;
    private int stepsStarted;
    private boolean restoredSinceLastStep;

    /** Captures the first step. Throws {@link StateTooLarge} if that does not fit. */
    RecordedGraph(GraphAudit audit, RecordingSettings settings, long step, Consumer<Object> onAttachmentDropped) {
        this.audit = audit;
        audit.capturing(step, false);
        history = new History(audit.tracker, step, settings.maxSteps(), settings.maxBytes(), onAttachmentDropped);
        audit.stepCaptured(step);
        sideStates = new SideStates(audit.tracker, history);
        trials = new TrialRuns(audit, history, sideStates, settings.exclusions());
    }

    void beforeStep() {
        if (stepsStarted < STEPS_LEARNT_FROM && ++stepsStarted % LEARNING_INTERVAL == 0) {
            trials.learnChangesSinceLastStep();
        }
        audit.statics.beforeStep();
    }

    RecordedStep captureNext() {
        restoredSinceLastStep = false;
        audit.statics.afterStep();
        trials.forgetPreview();
        audit.capturing(history.position() + 1, history.position() < history.newest());
        RecordedStep step = history.append();
        audit.stepCaptured(history.oldest());
        return step;
    }

    @Nullable
    Barrier barrier() {
        Barrier barrier = audit.safety.barrier();
        return barrier != null && barrier.step() > history.oldest() ? barrier : null;
    }

    /**
     * Looks at what the program has done since the last step, as it may load a level between two steps.
     *
     * @return why no recorded step can be restored; null if those from the {@link #barrier} on can
     */
    @Nullable
    String checkSinceLastStep() {
        trials.forgetPreview();
        if (!audit.safety.isNeeded()) {
            return null;
        }
        // While the user scrubs, a look at a few objects saves a capture of all.
        if (!restoredSinceLastStep || !audit.restorer.waysToResourcesAreIntact()) {
            restoredSinceLastStep = false;
            sideStates.drop(sideStates.capture());
        }
        return audit.safety.sideStateCaptured();
    }

    void restore(long step) {
        trials.forgetPreview();
        restoredSinceLastStep = false;
        history.moveTo(step);
        audit.restoreAndList(step);
        audit.restorer.noteWaysToResources();
        restoredSinceLastStep = true;
    }

    PastValues readPast(List<Slot> slots) {
        return new PastValueReader(audit.tracker, history).read(slots);
    }

    StepChanges changesIn(long step) {
        return new StepChangeReader(audit.tracker, history, audit.restorer).read(step);
    }
}
