package dev.tweakframe.internal.rewind.graph;

import java.util.ArrayList;
import java.util.List;

/**
 * States that are kept for a moment beside the history, such as the present while a preview runs. Each is a delta from
 * the step at which it was taken. They must all be dropped before the history goes on.
 */
public final class SideStates {
    /** One such state. */
    public static final class State {
        final Delta delta = new Delta();
        private final long step;

        private State(long step) {
            this.step = step;
        }
    }

    /** The one state that is left is moved back in the log once those that were dropped take so many times its room. */
    private static final int MAX_WASTE = 8;

    private final ChangeTracker tracker;
    private final History history;
    private final List<State> kept = new ArrayList<>();
    private long logEndBefore;

    public SideStates(ChangeTracker tracker, History history) {
        this.tracker = tracker;
        this.history = history;
    }

    /** Captures the state of the program's objects, and leaves the table as it was. */
    public State capture() {
        if (kept.isEmpty()) {
            logEndBefore = tracker.log.end();
        }
        tracker.span.cancel();
        State state = new State(history.position());
        tracker.capture(state.delta);
        kept.add(state);
        toggle(state);
        return state;
    }

    /** Runs an action while the table holds a side state. Afterwards the table is at the step where that was taken. */
    public void within(State state, Runnable action) {
        history.moveTo(state.step);
        toggle(state);
        try {
            action.run();
        } finally {
            toggle(state);
        }
    }

    private void toggle(State state) {
        history.apply(state.delta);
        tracker.tableMoved();
    }

    public void drop(State state) {
        if (kept.remove(state)) {
            history.release(state.delta, DeltaLog.BORN);
            if (kept.isEmpty()) {
                tracker.log.dropFrom(logEndBefore);
            } else if (kept.size() == 1) {
                // A long preview always keeps one state, and would otherwise add to the log in every frame.
                Delta last = kept.get(0).delta;
                if (last.start - logEndBefore > MAX_WASTE * (last.end - last.start)) {
                    tracker.log.moveBack(last, logEndBefore);
                }
            }
        }
    }
}
