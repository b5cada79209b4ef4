package dev.tweakframe.demos.bench.worlds;

import com.sun.management.ThreadMXBean;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.clock.RewindListener;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Recorder;
import java.lang.management.ManagementFactory;
import java.util.Objects;
import java.util.Random;

/** One world on a clock that records it, and the measurements of that. Times are of the thread's CPU, in milliseconds. */
final class RecordedRun {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    static final double STEP = 1.0 / 60;

    final SpawningWorld world;
    final Recording recording;

    private final SimulationClock clock = new SimulationClock(
            (source, fault) -> {
                throw new IllegalStateException(source, fault);
            },
            () -> false,
            RewindListener.NONE);

    private double stepMillis;
    private long allocatedBytes;

    RecordedRun(SpawningWorld world) {
        this.world = world;
        recording = clock.record(world);
    }

    static double millisOf(Runnable action) {
        long start = THREADS.getCurrentThreadCpuTime();
        action.run();
        return (THREADS.getCurrentThreadCpuTime() - start) / 1e6;
    }

    /** Runs a step, and returns the time that the clock took before and after the world's own work. */
    double step() {
        long allocatedBefore = THREADS.getCurrentThreadAllocatedBytes();
        long start = THREADS.getCurrentThreadCpuTime();
        clock.shouldStep();
        long stepStart = THREADS.getCurrentThreadCpuTime();
        long allocatedAtStepStart = THREADS.getCurrentThreadAllocatedBytes();
        world.step(STEP);
        long allocatedByWorld = THREADS.getCurrentThreadAllocatedBytes() - allocatedAtStepStart;
        long stepNanos = THREADS.getCurrentThreadCpuTime() - stepStart;
        clock.reportStep(STEP);
        long nanos = THREADS.getCurrentThreadCpuTime() - start;
        allocatedBytes = THREADS.getCurrentThreadAllocatedBytes() - allocatedBefore - allocatedByWorld;
        stepMillis = stepNanos / 1e6;
        return (nanos - stepNanos) / 1e6;
    }

    /** The world's own time in the last step. */
    double stepMillis() {
        return stepMillis;
    }

    /** What the clock allocated in the last step. */
    long allocatedBytes() {
        return allocatedBytes;
    }

    /** Records a step in which the world does nothing, and returns how many bytes that allocates. */
    long standStill() {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        clock.shouldStep();
        clock.reportStep(STEP);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    double stepBack() {
        return millisOf(() -> clock.rewind(1));
    }

    /** Goes to any step of the history, as a click on the scrubber does. */
    double jump(Random random) {
        Recorder recorder = Objects.requireNonNull(clock.timeline().history());
        long step = recorder.oldest() + random.nextInt(recorder.steps() + 1);
        return millisOf(() -> clock.seek(step));
    }

    /** Ends the recording, and returns how much heap that frees. */
    long close() {
        long before = heapInUse();
        recording.close();
        long freed = before - heapInUse();
        // The world must outlive the measurement, or it would count as freed too.
        world.checksum();
        return freed;
    }

    private static long heapInUse() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
