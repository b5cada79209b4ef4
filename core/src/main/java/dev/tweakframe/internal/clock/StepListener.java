package dev.tweakframe.internal.clock;

/**
 * Hears of the simulation's steps and of rewinds, on the simulation's thread. It does not hear of the steps of a
 * preview or of a replay check.
 */
public interface StepListener {
    /** Called before the program's code runs for the step with this number. */
    default void stepStarting(long step) {}

    /** Called once the step has run and has been recorded. */
    default void stepFinished(long step) {}

    /** Called once the program's objects hold the state that they had after this step. */
    default void restored(long step) {}
}
