package dev.tweakframe.demos.unmodified;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F1;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_RELEASE;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.system.JNI.invokePPP;
import static org.lwjgl.system.MemoryUtil.NULL;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.demos.window.DemoWindow;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWKeyCallback;
import unmodified.Jumper;

/** The JVM that {@link AgentBenchmark} measures. It prints a line after each of its first two frames. */
public final class TimedGame {
    private static final int ROUNDS = 21;
    private static final int FRAMES_IN_A_ROUND = 50_000;
    private static final int KEYS_POLLED = 8;

    private TimedGame() {}

    /** With an argument, it goes on to print the nanoseconds and the bytes that a frame's GLFW calls take. */
    public static void main(String[] arguments) {
        try (DemoWindow window = DemoWindow.offscreen()) {
            Jumper game = new Jumper(window.window());
            for (int frame = 1; frame <= 2; frame++) {
                game.frame(1f / 60);
                System.out.println("frame " + frame);
            }
            if (arguments.length > 0) {
                pressF1(window.window());
                measureCalls(window.window());
            }
        }
    }

    /** Calls the key callback that GLFW really has, which the agent does not show to a game. */
    private static void pressF1(long window) {
        long callback = invokePPP(window, NULL, GLFW.Functions.SetKeyCallback);
        invokePPP(window, callback, GLFW.Functions.SetKeyCallback);
        if (callback != NULL) {
            GLFWKeyCallback.create(callback).invoke(window, GLFW_KEY_F1, 0, GLFW_PRESS, 0);
            GLFWKeyCallback.create(callback).invoke(window, GLFW_KEY_F1, 0, GLFW_RELEASE, 0);
        }
    }

    private static void measureCalls(long window) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        double[] nanos = new double[ROUNDS];
        double bytes = 0;
        for (int round = 0; round < ROUNDS; round++) {
            long allocated = thread.getCurrentThreadAllocatedBytes();
            long start = thread.getCurrentThreadCpuTime();
            for (int frame = 0; frame < FRAMES_IN_A_ROUND; frame++) {
                emptyFrame(window);
            }
            nanos[round] = (thread.getCurrentThreadCpuTime() - start) / (double) FRAMES_IN_A_ROUND;
            bytes = (thread.getCurrentThreadAllocatedBytes() - allocated) / (double) FRAMES_IN_A_ROUND;
        }
        Arrays.sort(nanos);
        System.out.println("calls " + nanos[ROUNDS / 2] + " " + bytes);
    }

    private static void emptyFrame(long window) {
        glfwPollEvents();
        glfwGetTime();
        for (int key = 0; key < KEYS_POLLED; key++) {
            glfwGetKey(window, GLFW_KEY_A + key);
        }
        glfwSwapBuffers(window);
    }
}
