package dev.tweakframe.demos.bench.worlds;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Measures recording and rewinding on each world against Kryo, and sets the results against their targets. */
public final class RewindBenchmark {
    private static final int WARM_UP_STEPS = 800;
    private static final int MEASURED_STEPS = 400;
    private static final int KRYO_RUNS = 200;
    private static final int MOVES = 100;
    private static final int LARGER = 10;

    /** A larger world warms the code up sooner, so only the last of its first steps are recorded. */
    private static final int LARGER_WARM_UP_STEPS = 200;

    /** Kryo recurses through the graph. */
    private static final long STACK_BYTES = 1L << 30;

    private final WorldKind kind;

    private RewindBenchmark(WorldKind kind) {
        this.kind = kind;
    }

    /** Takes the names of the worlds to run, or none for all. */
    public static void main(String[] names) throws InterruptedException {
        List<WorldKind> kinds = names.length == 0
                ? List.of(WorldKind.values())
                : Stream.of(names).map(WorldKind::valueOf).toList();
        Thread thread =
                new Thread(null, () -> kinds.forEach(kind -> new RewindBenchmark(kind).run()), "bench", STACK_BYTES);
        thread.setUncaughtExceptionHandler((failed, fault) -> {
            fault.printStackTrace();
            System.exit(1);
        });
        thread.start();
        thread.join();
    }

    private void run() {
        System.out.printf(
                Locale.ROOT,
                "%n%-44s %10s %8s %8s%n",
                "rewind on " + kind + ", size " + kind.usualSize,
                "",
                "ratio",
                "target");
        RecordedRun run = warmedUp(kind.create(kind.usualSize), WARM_UP_STEPS);
        double[] recordingMillis = new double[MEASURED_STEPS];
        double stepMillis = 0;
        double allocated = 0;
        for (int i = 0; i < MEASURED_STEPS; i++) {
            recordingMillis[i] = run.step();
            stepMillis += run.stepMillis() / MEASURED_STEPS;
            allocated += (double) run.allocatedBytes() / MEASURED_STEPS;
        }
        double mean = meanOf(recordingMillis);
        double kryo = kryoMillis(run.world);
        print("the step itself, ms", stepMillis);
        print("Kryo, ms", kryo);
        print("recording a step, mean, ms", mean, mean / kryo, 0.3);
        print(
                "recording a step, 99th percentile, ms",
                percentile(recordingMillis, 99),
                percentile(recordingMillis, 99) / kryo,
                1);
        print("allocated for a step, kB", allocated / 1000);
        print(
                "steps kept in 64 MB (target / kept)",
                run.recording.steps(),
                (double) kind.stepsToKeep / run.recording.steps(),
                1);
        measureMoves(run, kryo);
        long reported = run.recording.bytes();
        long held = run.close();
        print("heap reported, MB", reported / 1048576.0);
        print("heap held, MB (error of the report)", held / 1048576.0, Math.abs((double) held / reported - 1), 0.1);
        measureSteady(run.world);
        measureLarger(mean);
    }

    private void measureSteady(SpawningWorld world) {
        RecordedRun still = new RecordedRun(world);
        print("allocated while it stands still, bytes", meanOf(secondHalfOf(MEASURED_STEPS, () ->
                (double) still.standStill())));
        if (kind == WorldKind.GDX) {
            RecordedRun moving = warmedUp(new GdxWorld(kind.usualSize, false), WARM_UP_STEPS);
            moving.step();
            print("allocated while nothing is born, bytes", (double) moving.allocatedBytes());
        }
    }

    private static RecordedRun warmedUp(SpawningWorld world, int recordedSteps) {
        for (int i = recordedSteps; i < WARM_UP_STEPS; i++) {
            world.step(RecordedRun.STEP);
        }
        RecordedRun run = new RecordedRun(world);
        for (int i = 0; i < recordedSteps; i++) {
            run.step();
        }
        run.recording.refusal().ifPresent(why -> {
            throw new IllegalStateException(why);
        });
        return run;
    }

    private static double kryoMillis(SpawningWorld world) {
        KryoPeer peer = new KryoPeer();
        return percentile(secondHalfOf(2 * KRYO_RUNS, () -> RecordedRun.millisOf(() -> peer.save(world))), 50);
    }

    private static void measureMoves(RecordedRun run, double kryo) {
        double back = meanOf(secondHalfOf(MOVES, run::stepBack));
        print("going back one step, mean, ms", back, back / kryo, 2);
        Random random = new Random(1);
        double jump = meanOf(secondHalfOf(2 * MOVES, () -> run.jump(random)));
        print("scrubbing to any step, mean, ms", jump, jump / kryo, 2);
    }

    private void measureLarger(double usualMillis) {
        RecordedRun run = warmedUp(kind.create(LARGER * kind.usualSize), LARGER_WARM_UP_STEPS);
        double mean =
                DoubleStream.generate(run::step).limit(MEASURED_STEPS).average().orElseThrow();
        print("recording at " + LARGER + " times the size, ms", mean, mean / usualMillis, 12);
        print("steps kept at that size", run.recording.steps());
        run.close();
    }

    /** The first half warms the code up. */
    private static double[] secondHalfOf(int count, DoubleSupplier measurement) {
        double[] all = DoubleStream.generate(measurement).limit(count).toArray();
        return Arrays.copyOfRange(all, count / 2, count);
    }

    private static double meanOf(double[] values) {
        return DoubleStream.of(values).average().orElseThrow();
    }

    private static double percentile(double[] values, int percent) {
        return DoubleStream.of(values).sorted().toArray()[(values.length * percent + 99) / 100 - 1];
    }

    private static void print(String what, double value) {
        System.out.printf(Locale.ROOT, "%-44s %10.3f%n", what, value);
    }

    private static void print(String what, double value, double ratio, double target) {
        System.out.printf(
                Locale.ROOT,
                "%-44s %10.3f %8.2f %8.1f%s%n",
                what,
                value,
                ratio,
                target,
                ratio > target ? "  MISSED" : "");
    }
}
