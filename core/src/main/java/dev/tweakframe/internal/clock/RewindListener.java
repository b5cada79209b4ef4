package dev.tweakframe.internal.clock;

/** Carries values across a rewind. It is called on the simulation's thread. */
public interface RewindListener {
    RewindListener NONE = step -> () -> {};

    /** Called just before a step is restored. What it returns is run just after. */
    Runnable beforeRestore(long step);

    default void recorded(long step) {}
}
