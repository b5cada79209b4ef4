package dev.tweakframe.internal.clock;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.internal.fault.Failures;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A clock with no overlay around it. */
public final class Rig {
    public static final double STEP = 1.0 / 60;

    public final List<String> faults = new CopyOnWriteArrayList<>();
    public volatile boolean held;
    public RewindListener rewindListener = RewindListener.NONE;
    public final SimulationClock clock = new SimulationClock(
            (source, fault) -> faults.add(source + ": " + Failures.describe(fault)),
            () -> held,
            step -> rewindListener.beforeRestore(step));

    /** Resumes, and offers the clock the time for so many steps, one at a time. */
    public void run(int steps, Runnable step) {
        clock.resume();
        for (int i = 0; i < steps; i++) {
            clock.advance(STEP, seconds -> step.run());
        }
    }

    /** The least that a hundred runs allocate, of several rounds: linking and compiling fall into the early ones. */
    public static long steadyAllocation(Runnable action) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 4; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 100; i++) {
                action.run();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
