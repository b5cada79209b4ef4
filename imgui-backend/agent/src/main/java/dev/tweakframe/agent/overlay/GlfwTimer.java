package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwGetTimerFrequency;
import static org.lwjgl.glfw.GLFW.glfwGetTimerValue;
import static org.lwjgl.glfw.GLFW.glfwSetTime;

import dev.tweakframe.agent.boot.GameTime;
import org.jspecify.annotations.Nullable;

/** GLFW's timer as the game sees it: it starts from GLFW's readings, and advances with {@link GameTime}. */
final class GlfwTimer {
    /** What the timer showed at one moment of the game's time. */
    private record Reading(long gameNanos, double seconds, long ticks, long ticksPerSecond) {
        double secondsSince() {
            return (GameTime.nanoTime() - gameNanos) / 1e9;
        }
    }

    /** The largest time that GLFW accepts. */
    private static final double MAX_SECONDS = 18_446_744_073.0;

    /** Null while GLFW is not initialised, when it answers with an error. */
    private volatile @Nullable Reading origin;

    void start() {
        if (origin == null) {
            origin = new Reading(GameTime.nanoTime(), glfwGetTime(), glfwGetTimerValue(), glfwGetTimerFrequency());
        }
    }

    void stop() {
        origin = null;
    }

    double seconds() {
        Reading from = origin;
        return from == null ? glfwGetTime() : from.seconds() + from.secondsSince();
    }

    void seconds(double seconds) {
        glfwSetTime(seconds);
        Reading from = origin;
        if (from != null && seconds >= 0 && seconds <= MAX_SECONDS) {
            origin = new Reading(GameTime.nanoTime(), seconds, ticks(), from.ticksPerSecond());
        }
    }

    long ticks() {
        Reading from = origin;
        return from == null ? glfwGetTimerValue() : from.ticks() + (long) (from.secondsSince() * from.ticksPerSecond());
    }
}
