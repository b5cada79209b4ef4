package dev.tweakframe.demos.constant;

import dev.tweakframe.demos.constant.game.Particles;
import dev.tweakframe.internal.constant.ConstantSlot;
import dev.tweakframe.internal.constant.LiveConstants;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Steps {@link Particles} in a JVM of its own. For each line of its input it runs a round of steps, and prints the thread's
 * CPU time for one step, in nanoseconds. In a round called {@code drag}, GRAVITY is edited before each step; that is not timed,
 * since the overlay does it and not the step.
 */
public final class StepTimer {
    private static final int STEPS = 300;

    private StepTimer() {}

    /** Takes {@code objects} or {@code arrays}. */
    public static void main(String[] arguments) throws IOException {
        Particles game = new Particles();
        // The garbage of the edits would start a collection that reorders the particles, in one of the two JVMs only.
        ManagementFactory.getMemoryMXBean().gc();
        Runnable step = arguments[0].equals("objects") ? game::stepObjects : () -> repeat(game);
        Optional<ConstantSlot> gravity = LiveConstants.all().stream()
                .filter(slot -> slot.name().equals("GRAVITY"))
                .findFirst();
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        BufferedReader rounds = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String round = rounds.readLine(); round != null; round = rounds.readLine()) {
            long nanos = 0;
            for (int i = 0; i < STEPS; i++) {
                if (round.equals("drag")) {
                    gravity.orElseThrow().write(20.001f + i % 10 / 1000f);
                }
                long start = threads.getCurrentThreadCpuTime();
                step.run();
                nanos += threads.getCurrentThreadCpuTime() - start;
            }
            System.out.println(nanos / STEPS);
        }
    }

    /** One pass over the arrays is too short for the clock. */
    private static void repeat(Particles game) {
        for (int i = 0; i < 20; i++) {
            game.stepArrays();
        }
    }
}
