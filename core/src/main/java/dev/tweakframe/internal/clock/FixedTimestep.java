package dev.tweakframe.internal.clock;

/** Turns elapsed real time into a number of fixed steps. Settings may change from any thread. */
public final class FixedTimestep {
    public static final double SLOWEST = 0.01;
    public static final double FASTEST = 10;

    /** Time beyond this is dropped, or a slow step would make each frame longer than the last. */
    private static final double CATCH_UP_SECONDS = 0.25;

    /** Sixty sixtieths must make sixty steps, however their sum rounds. */
    private static final double ROUNDING = 1e-9;

    private volatile double stepSeconds = 1.0 / 60;
    private volatile double speed = 1;
    private double owedSteps;

    double stepSeconds() {
        return stepSeconds;
    }

    void stepSeconds(double seconds) {
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw new IllegalArgumentException("A step must last a positive number of seconds, not " + seconds);
        }
        stepSeconds = seconds;
    }

    double speed() {
        return speed;
    }

    void speed(double factor) {
        if (!(factor >= SLOWEST && factor <= FASTEST)) {
            throw new IllegalArgumentException("The speed must be from 0.01 to 10, not " + factor);
        }
        speed = factor;
    }

    /** Takes the whole steps that are due after this much more time, and carries the remainder over. */
    int stepsDue(double elapsedSeconds) {
        double length = stepSeconds;
        owedSteps += Math.min(elapsedSeconds, Math.max(CATCH_UP_SECONDS, length)) * speed / length;
        double due = Math.floor(owedSteps + ROUNDING);
        owedSteps -= due;
        return (int) due;
    }

    /** The length of one step that stands for all of this much real time. */
    double frameStepSeconds(double elapsedSeconds) {
        return Math.min(elapsedSeconds, CATCH_UP_SECONDS) * speed;
    }

    /** The most single steps to run in one call, so that asking for a million does not freeze the window. */
    int burst() {
        return (int) Math.ceil(CATCH_UP_SECONDS * Math.max(1, speed) / stepSeconds - ROUNDING);
    }
}
