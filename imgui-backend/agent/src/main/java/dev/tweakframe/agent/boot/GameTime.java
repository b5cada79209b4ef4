package dev.tweakframe.agent.boot;

import java.time.Instant;

/**
 * The time that the game sees. It stands still while the agent holds the game, so the game finds no jump afterwards.
 * The game's calls of the JDK's methods are redirected to the methods of the same name here.
 */
public final class GameTime {
    private static final ScaledClock NANOS = new ScaledClock(System::nanoTime);
    private static final ScaledClock MILLIS = new ScaledClock(System::currentTimeMillis);

    private static int stops;
    private static double rate = 1;

    private GameTime() {}

    public static long nanoTime() {
        return NANOS.read();
    }

    public static long currentTimeMillis() {
        return MILLIS.read();
    }

    /** In place of {@link Instant#now()}. */
    public static Instant now() {
        return MILLIS.isChanged() ? Instant.ofEpochMilli(MILLIS.read()) : Instant.now();
    }

    /** Stops the time until {@link #start()} has been called as often. */
    public static synchronized void stop() {
        stops++;
        applyRate();
    }

    public static synchronized void start() {
        stops--;
        applyRate();
    }

    /** Sets how many times faster than real time it runs while it is not stopped. */
    public static synchronized void rate(double factor) {
        rate = factor;
        applyRate();
    }

    private static void applyRate() {
        NANOS.rate(stops > 0 ? 0 : rate);
        MILLIS.rate(stops > 0 ? 0 : rate);
    }
}
