package dev.tweakframe.internal.clock;

import dev.tweakframe.internal.watch.BreakHit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Whether the clock may step: it runs, or is paused with some single steps left to run. Safe from any thread. */
final class PauseState {
    private final BooleanSupplier held;
    private final AtomicInteger singleSteps = new AtomicInteger();
    private volatile boolean paused;
    private volatile boolean closed;
    private volatile @Nullable BreakHit hit;

    /** {@code held} says whether a blocking error holds the simulation. */
    PauseState(BooleanSupplier held) {
        this.held = held;
    }

    void pause() {
        // With the overlay gone, nobody could resume.
        paused = !closed;
        singleSteps.set(0);
    }

    /** Pauses, and says which break is the cause, if any. */
    void pauseAt(@Nullable BreakHit cause) {
        pause();
        hit = cause;
    }

    void resume() {
        hit = null;
        singleSteps.set(0);
        paused = false;
    }

    void allowSingleSteps(int count) {
        hit = null;
        paused = !closed;
        singleSteps.updateAndGet(left -> (int) Math.min(Integer.MAX_VALUE, (long) left + count));
    }

    void countSingleStep() {
        singleSteps.updateAndGet(left -> Math.max(0, left - 1));
    }

    boolean mayStep() {
        return !isStopped() && !isHeld();
    }

    boolean isPaused() {
        return paused;
    }

    boolean isStopped() {
        return paused && singleSteps.get() == 0;
    }

    boolean isHeld() {
        return !closed && held.getAsBoolean();
    }

    @Nullable
    BreakHit hit() {
        return hit;
    }

    boolean isClosed() {
        return closed;
    }

    void close() {
        closed = true;
        resume();
    }
}
