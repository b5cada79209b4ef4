package dev.tweakframe.internal.rewind;

import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.rewind.graph.ChangesBetweenSteps;
import dev.tweakframe.internal.rewind.graph.History;
import dev.tweakframe.internal.rewind.graph.SideStates;
import dev.tweakframe.internal.rewind.graph.StateComparison;
import dev.tweakframe.internal.rewind.layout.Exclusions;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs steps that do not count, for a preview or a replay check, and then puts the program's objects back. */
public final class TrialRuns {
    /** Thrown if a trial's steps have freed a resource, so that the state before them must not be put back. */
    public static final class NoWayBack extends RuntimeException {
        private static final long serialVersionUID = 1;

        private NoWayBack(String reason) {
            super(reason, null, false, false);
        }
    }

    private final GraphAudit audit;
    private final History history;
    private final SideStates sideStates;
    private final ChangesBetweenSteps betweenSteps;
    private final StateComparison comparison;

    /** Where the last preview ended, so that the next can go on from there. */
    private SideStates.@Nullable State previewEnd;

    TrialRuns(GraphAudit audit, History history, SideStates sideStates, Exclusions exclusions) {
        this.audit = audit;
        this.history = history;
        this.sideStates = sideStates;
        betweenSteps = new ChangesBetweenSteps(audit.tracker, sideStates, audit.restorer);
        comparison = new StateComparison(audit.tracker, audit.restorer, exclusions, betweenSteps);
    }

    /** Whether there is an end of an earlier preview to go on from. A real step or a rewind drops it. */
    public boolean canResumePreview() {
        return previewEnd != null;
    }

    /** Runs steps from the present state, or from where the last preview ended. */
    public void preview(boolean resume, Runnable steps) {
        if (!resume) {
            forgetPreview();
        }
        SideStates.State start = previewEnd;
        Runnable putStaticsBack = audit.statics.saveVariables();
        SideStates.State present = capture();
        Supplier<@Nullable String> lostResource = audit.safety.guardResources();
        try {
            if (start != null) {
                restore(start);
            }
            steps.run();
        } finally {
            previewEnd = capture();
            if (start != null) {
                sideStates.drop(start);
            }
            comeBack(present, lostResource.get(), putStaticsBack);
        }
    }

    void forgetPreview() {
        if (previewEnd != null) {
            sideStates.drop(previewEnd);
            previewEnd = null;
        }
    }

    /** Notes what the program has changed since the last step, which a replay check will then not hold against it. */
    void learnChangesSinceLastStep() {
        forgetPreview();
        SideStates.State present = capture();
        betweenSteps.learnFrom(present);
        sideStates.drop(present);
    }

    /** The earliest step, not before a given one, from which the steps up to the present were run without an edit. */
    public long firstStepWithoutEdits(long earliest) {
        long from = history.position();
        while (from > earliest && !history.at(from).followsAnEdit()) {
            from--;
        }
        return from;
    }

    /** Goes back to a step, runs the steps up to the present one again, and compares each with its recording. */
    public Optional<ReplayCheck.Difference> replay(long from, DoubleConsumer step) {
        forgetPreview();
        long home = history.position();
        Runnable putStaticsBack = audit.statics.saveVariables();
        SideStates.State present = capture();
        betweenSteps.learnFrom(present);
        history.moveTo(from);
        audit.restoreAndList(from);
        sideStates.drop(capture());
        Supplier<@Nullable String> lostResource = audit.safety.guardResources();
        try {
            return firstDifference(from, home, step);
        } finally {
            history.moveTo(home);
            sideStates.drop(capture());
            comeBack(present, lostResource.get(), putStaticsBack);
        }
    }

    private Optional<ReplayCheck.Difference> firstDifference(long from, long to, DoubleConsumer step) {
        for (long next = from + 1; next <= to; next++) {
            try {
                step.accept(history.at(next).length());
            } catch (RuntimeException | AssertionError fault) {
                return Optional.of(
                        new ReplayCheck.Difference(next, "the step", "no exception", Failures.describe(fault)));
            }
            history.moveTo(next);
            StateComparison.Difference found = comparison.firstDifference();
            if (found != null) {
                return Optional.of(new ReplayCheck.Difference(next, found.path(), found.recorded(), found.actual()));
            }
        }
        return Optional.empty();
    }

    private SideStates.State capture() {
        audit.capturing(history.position() + 1, false);
        SideStates.State state = sideStates.capture();
        audit.safety.forgetDepartures();
        return state;
    }

    private void restore(SideStates.State state) {
        sideStates.within(state, () -> audit.restoreAndList(history.position()));
    }

    private void comeBack(SideStates.State present, @Nullable String lostResource, Runnable putStaticsBack) {
        if (lostResource == null) {
            restore(present);
            putStaticsBack.run();
        }
        sideStates.drop(present);
        if (lostResource != null) {
            forgetPreview();
            throw new NoWayBack(lostResource);
        }
    }
}
