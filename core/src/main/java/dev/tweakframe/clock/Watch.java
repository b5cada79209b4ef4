package dev.tweakframe.clock;

/**
 * A value that is sampled after every step and plotted, and that can pause the clock.
 *
 * <pre>{@code
 * clock.watch("Energy", world::energy).breakAbove(1e6).breakOnNaN();
 * }</pre>
 *
 * <p>A break pauses at the step in which its condition comes to hold, and not again until it has ceased to hold, so one
 * can resume past it. On a vector it tests each component. A boolean counts as 0 or 1.
 */
public interface Watch extends AutoCloseable {
    /** Pauses when the value rises above the limit. */
    Watch breakAbove(double limit);

    /** Pauses when the value falls below the limit. */
    Watch breakBelow(double limit);

    /** Pauses when the value becomes equal to this one, or to the {@code float} nearest to it. */
    Watch breakOnEqual(double value);

    /** Pauses at every step that changes the value. */
    Watch breakOnChange();

    /** Pauses when the value becomes NaN or infinite. */
    Watch breakOnNaN();

    /** Ends the watch and its breaks. */
    @Override
    void close();
}
