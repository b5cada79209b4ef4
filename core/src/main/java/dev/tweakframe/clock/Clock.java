package dev.tweakframe.clock;

import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/**
 * Lets the user pause, step, slow down and rewind a simulation, and plot its values.
 *
 * <pre>{@code
 * Clock clock = overlay.clock();
 * clock.record(world);
 * clock.watch("Energy", world::energy).breakOnNaN();
 * while (running) {
 *     clock.advance(elapsedSeconds, world::step);
 *     draw(world);
 *     overlay.render();
 * }
 * }</pre>
 *
 * <p>Every method may be called from any thread. The simulation's objects are only touched on the thread that calls
 * {@link #advance} or {@link #shouldStep}, so that thread must go on calling while the clock is paused: a recording or
 * a rewind that another thread asks for takes place in its next call.
 */
public interface Clock {
    /**
     * Runs as many fixed steps as fit into the elapsed time at the present speed, and carries the rest of the time over.
     * After a stall it catches up by a quarter of a second at most.
     *
     * @param seconds the real time since the last call
     * @param step gets the length of a step in seconds; an exception from it reaches the caller
     */
    void advance(double seconds, DoubleConsumer step);

    /**
     * Runs exactly one step, as long as the frame took times the present speed, or none while the clock is paused.
     * Choose this for a game that updates once per frame, or that reads "was just pressed" input inside its step. A
     * frame that took over a quarter of a second counts as a quarter of a second.
     *
     * @param seconds the real time since the last call
     * @param step gets the length of the step in seconds; an exception from it reaches the caller
     */
    void advanceFrame(double seconds, DoubleConsumer step);

    /** Sets the length of the steps that {@link #advance} runs. The default is 1/60 of a second. */
    void stepLength(double seconds);

    /**
     * Tells a program that does its own timing whether to run a step now.
     *
     * <pre>{@code
     * if (clock.shouldStep()) {
     *     double seconds = elapsedSeconds * clock.speed();
     *     world.step(seconds);
     *     clock.reportStep(seconds);
     * }
     * }</pre>
     */
    boolean shouldStep();

    /** Reports a step that the program ran by its own timing, so that it is recorded and the watches are sampled. */
    void reportStep(double seconds);

    /** Stops after the step that is running, if any. */
    void pause();

    /** Goes on from the state that is showing. After a rewind, the next step drops the steps that came after it. */
    void resume();

    /** Returns whether the user, the program or a break has paused the clock. */
    boolean isPaused();

    /**
     * Sets what happens if a step that {@link #advance} or {@link #advanceFrame} runs throws an exception. By default it
     * reaches the caller. With this option the clock pauses and the overlay shows the error. If the simulation is
     * recorded, it is put back to the state before the step, and what the step did until it threw is kept as the next step
     * of the history.
     */
    void pauseOnException(boolean enabled);

    /** Pauses, but lets so many more steps run first. A break ends them early. */
    void step(int count);

    /** Returns how many times faster than real time the simulation should run. */
    double speed();

    /** Sets the speed, from 0.01 to 10. */
    void speed(double factor);

    /**
     * Plots a value. It is sampled after every step, or in every frame if the program does not use the clock.
     *
     * @throws IllegalStateException if 100 numbers are being watched already
     */
    Watch watch(String name, DoubleSupplier value);

    /**
     * Plots a field that holds a number, a boolean, or a vector with the fields {@code x} and {@code y}. A row that
     * shows the same field gets a sparkline.
     *
     * @param owner an object, or a class for one of its static fields
     */
    Watch watch(String name, Object owner, String member);

    /** Pauses at the step in which the condition comes to hold. The condition is plotted as 0 or 1. */
    Watch breakWhen(String name, BooleanSupplier condition);

    /**
     * Keeps the state of everything that is reachable from the root, now and after every step, in place of any earlier
     * recording. A state that is too large is refused in the overlay and in the result, not with an exception.
     * Asked for by another thread than the simulation's, the result is empty until that has made its next call.
     *
     * @param root an object, or a class for its static fields
     */
    default Recording record(Object root) {
        return record(root, defaults -> {});
    }

    /** Like {@link #record(Object)}, with other limits, members left out or the program's own way to save a type. */
    Recording record(Object root, Consumer<RecordOptions> options);

    /**
     * Pauses, and writes the state of so many steps ago into the same objects. It stops at the start of the history, and
     * before it would bring back something that has been freed. A value that the user tweaked, and that the simulation has not changed since, keeps its tweak.
     */
    Rewound rewind(int steps);

    /**
     * Checks that the simulation repeats itself: goes back so many steps, runs them again, and compares each with its
     * recording. It then restores the present state, and leaves the history and the watches as they were. It needs the
     * step that was given to {@link #advance} or {@link #advanceFrame}.
     *
     * @return complete at once if called on the simulation's thread between two steps, and else after that thread's next call
     */
    CompletableFuture<ReplayCheck> checkReplay(int steps);

    /**
     * Returns whether the step that is running is part of a preview or of a replay check, and so will be taken back. Such a
     * step should play no sound and write no file.
     */
    boolean isPreview();
}
