package dev.tweakframe.clock;

import java.util.function.DoubleConsumer;

/** Lets the user pause and step a simulation. */
public interface Clock {
    /** Runs as many fixed steps as fit into the elapsed time, and none while paused. */
    void advance(double seconds, DoubleConsumer step);

    /** Stops after the step that is running. */
    void pause();

    /** Goes on from the state that is showing. */
    void resume();
}
