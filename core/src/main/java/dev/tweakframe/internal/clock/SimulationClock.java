package dev.tweakframe.internal.clock;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.watch.EditMarks;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;

/** The clock behind {@code overlay.clock()}. */
public final class SimulationClock implements Clock {
    private final Faults faults;
    private final BooleanSupplier held;
    private final Pace pace = new Pace();
    private final EditMarks marks = new EditMarks();
    private volatile boolean paused;
    private volatile long position;

    public SimulationClock(Faults faults, BooleanSupplier held, Supplier<Runnable> keepTweaks) {
        this.faults = faults;
        this.held = held;
    }

    @Override
    public void advance(double seconds, DoubleConsumer step) {
        if (!(seconds >= 0)) {
            faults.report("Clock", new IllegalArgumentException("Elapsed time must be 0 or more, not " + seconds));
            return;
        }
        for (int due = pace.stepsDue(seconds); due > 0 && !paused && !held.getAsBoolean(); due--) {
            step.accept(pace.stepSeconds());
            long next = position + 1;
            position = next;
        }
    }

    @Override
    public void pause() {
        paused = true;
    }

    @Override
    public void resume() {
        paused = false;
    }

    /** Called once per frame, on the frame's thread. */
    public void frame() {}

    /** Marks an edit on the time axis. */
    public void markEdit(String label) {
        marks.add(position, label);
    }

    /** Lets go of the program's objects. */
    public void close() {
        resume();
    }
}
