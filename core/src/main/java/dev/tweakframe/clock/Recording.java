package dev.tweakframe.clock;

import java.util.List;
import java.util.Optional;

/**
 * The history that {@link Clock#record(Object)} keeps. Its answers follow the simulation, from any thread.
 *
 * <pre>{@code
 * Recording recording = clock.record(world);
 * recording.uncaptured().forEach(System.out::println);
 * }</pre>
 */
public interface Recording extends AutoCloseable {
    /** Returns the number of steps from the oldest state that is kept to the newest. */
    int steps();

    /** Returns the memory that the history takes. */
    long bytes();

    /** Returns a line for each place that a rewind leaves as it is, with the reason. */
    List<String> uncaptured();

    /** Returns why nothing is recorded, if so: the size of a state that does not fit the budget, for example. */
    Optional<String> refusal();

    /** Stops recording and frees the history. */
    @Override
    void close();
}
