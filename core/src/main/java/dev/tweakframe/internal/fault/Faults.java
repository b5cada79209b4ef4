package dev.tweakframe.internal.fault;

/** Where an exception from the program's own code goes, so that it never reaches the host's loop. */
public interface Faults {
    /**
     * Shows the fault in the overlay and logs it the first time. Safe from any thread.
     *
     * @param source what was running, such as {@code Button "Respawn"}
     */
    void report(String source, Throwable fault);

    /** Runs the program's code, and reports whatever it throws. */
    default void guard(String source, Runnable code) {
        try {
            code.run();
        } catch (Throwable fault) {
            report(source, fault);
        }
    }
}
