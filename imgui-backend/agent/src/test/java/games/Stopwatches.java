package games;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwGetTimerFrequency;
import static org.lwjgl.glfw.GLFW.glfwGetTimerValue;

import java.time.Instant;
import java.util.Arrays;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;

/** Reads the time in every way that games do. */
final class Stopwatches {
    /** The seconds on each clock at the last frame, with spaces between them. */
    static volatile String readings;

    private Stopwatches() {}

    static void read() {
        LongSupplier byReference = System::nanoTime;
        double[] seconds = {
            System.nanoTime() / 1e9,
            byReference.getAsLong() / 1e9,
            System.currentTimeMillis() / 1e3,
            Instant.now().toEpochMilli() / 1e3,
            glfwGetTime(),
            glfwGetTimerValue() / (double) glfwGetTimerFrequency()
        };
        readings = Arrays.stream(seconds).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }
}
