package dev.tweakframe.demos.bench;

import dev.tweakframe.demos.window.LaunchFailure;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and sets each result against its baseline and its target. */
public final class Benchmarks {
    private final Collection<RunResult> results;

    private Benchmarks(Collection<RunResult> results) {
        this.results = results;
    }

    /** Runs those whose names match a pattern, or all if there is none. */
    public static void run(List<String> patterns) {
        boolean rewind = patterns.isEmpty()
                || patterns.stream()
                        .anyMatch(pattern -> Pattern.compile(pattern)
                                .matcher("RewindBenchmark")
                                .find());
        try {
            runWithJmh(patterns);
        } catch (NoBenchmarksException e) {
            if (!rewind) {
                throw LaunchFailure.ofUsage("No benchmark matches " + patterns + ".");
            }
        } catch (RunnerException e) {
            throw new IllegalStateException("A benchmark failed; its exception is above.", e);
        }
        if (patterns.isEmpty()) {
            reportHeap();
        }
        if (rewind) {
            runRewind();
        }
    }

    /** By name, since only the jar that {@code demos/run bench} builds has that class and the engines that it needs. */
    private static void runRewind() {
        try {
            Class.forName("com.esotericsoftware.kryo.Kryo");
            Class.forName(Benchmarks.class.getPackageName() + ".worlds.RewindBenchmark")
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) new String[0]);
        } catch (ClassNotFoundException e) {
            throw LaunchFailure.ofUsage("This jar has no engines to measure rewind on. Run: demos/run bench Rewind");
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The benchmark of rewind failed.", e);
        }
    }

    private static void runWithJmh(List<String> patterns) throws RunnerException {
        ChainedOptionsBuilder options = new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(6)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(40)
                .measurementTime(TimeValue.milliseconds(200))
                .addProfiler("gc")
                .shouldFailOnError(true);
        patterns.forEach(options::include);
        new Benchmarks(new Runner(options.build()).run()).report();
    }

    private void report() {
        System.out.printf("%n%-40s %9s %9s %7s %7s %9s%n", "case", "us", "base us", "ratio", "target", "B/frame");
        Map.of(20, 1.3, 1000, 0.2, 10_000, 0.025).entrySet().stream()
                .sorted(Map.Entry.comparingByKey())
                .forEachOrdered(target -> {
                    String frame = "FieldsBenchmark.frame " + target.getKey();
                    compare(frame + " clipped", frame + " plain", Double.NaN);
                    compare(frame + " managed", frame + " plain", target.getValue());
                    compare(frame + " auto", frame + " plain", target.getValue());
                });
        for (String kind : List.of("array", "list", "map")) {
            String steady = "CollectionBenchmark.steady " + kind;
            compare(steady + " 1000000", steady + " 100", 1.2);
            compare("CollectionBenchmark.first " + kind, steady + " 1000000", 20);
        }
        compare("TableBenchmark.frame unsorted 100000", "TableBenchmark.frame unsorted 100", 1.2);
        compare("TableBenchmark.frame sorted 100000", "TableBenchmark.frame sorted 100", Double.NaN);
        compare("RenderBenchmark.frame overlay", "RenderBenchmark.frame stock", 1.2);
        compare("RenderBenchmark.frame hidden", "FieldsBenchmark.frame 20 managed", 0.02);
        compare("SceneLinesBenchmark.frame overlay", "SceneLinesBenchmark.frame byHand", 1.5);
        compare("SceneLinesBenchmark.frame hidden", "SceneLinesBenchmark.frame byHand", Double.NaN);
        compare("SceneLinesBenchmark.frame layerOff", "SceneLinesBenchmark.frame byHand", Double.NaN);
        compare("SceneLinesBenchmark.frame guest", "SceneLinesBenchmark.frame byHand", Double.NaN);
        compare("PlotsBenchmark.frame", "FieldsBenchmark.frame 20 managed", Double.NaN);
        compare("RecordingBenchmark.recorded", "RecordingBenchmark.byHand", 5);
        compare("RecordingBenchmark.recordedWhileAllChange", "RecordingBenchmark.byHand", 5);
        compare("RecordingBenchmark.recordedWhileObjectsComeAndGo", "RecordingBenchmark.byHand", Double.NaN);
        compare("RecordingBenchmark.byHandIntoOneArray", "RecordingBenchmark.byHand", Double.NaN);
    }

    private void compare(String ours, String baseline, double target) {
        find(ours)
                .ifPresent(result -> find(baseline).ifPresent(base -> {
                    double ratio = fastest(result) / fastest(base);
                    double bytes = Objects.requireNonNull(
                                    result.getSecondaryResults().get("gc.alloc.rate.norm"))
                            .getScore();
                    System.out.printf(
                            Locale.ROOT,
                            "%-40s %9.2f %9.2f %7.3f %7s %9.1f%s%n",
                            ours.replace("Benchmark", ""),
                            fastest(result),
                            fastest(base),
                            ratio,
                            Double.isNaN(target) ? "" : target,
                            bytes,
                            ratio > target ? "  MISSED" : "");
                }));
    }

    /** On a shared machine, an iteration can take twice as long for seconds on end. A median would measure that. */
    private static double fastest(RunResult result) {
        return result.getPrimaryResult().getStatistics().getMin();
    }

    /** The result that goes by its class, its method and the values of its parameters. */
    private Optional<RunResult> find(String name) {
        return results.stream()
                .filter(result -> nameOf(result.getParams()).endsWith("." + name))
                .findFirst();
    }

    private static String nameOf(BenchmarkParams params) {
        return params.getBenchmark()
                + params.getParamsKeys().stream()
                        .map(key -> " " + params.getParam(key))
                        .collect(Collectors.joining());
    }

    private static void reportHeap() {
        System.out.printf("%nheap of a dialog on a list%n%9s %9s %9s%n", "objects", "opened", "kB");
        for (int[] sizes : new int[][] {{10_000, 10}, {100_000, 10}, {10_000, 100}}) {
            System.out.printf(
                    Locale.ROOT, "%9d %9d %9d%n", sizes[0], sizes[1], DialogFootprint.of(sizes[0], sizes[1]) / 1000);
        }
    }
}
