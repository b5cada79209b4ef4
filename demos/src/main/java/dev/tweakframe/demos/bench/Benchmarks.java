package dev.tweakframe.demos.bench;

import java.util.List;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;

/** Runs the benchmarks. */
public final class Benchmarks {
    private Benchmarks() {}

    public static void run(List<String> patterns) {
        OptionsBuilder options = new OptionsBuilder();
        patterns.forEach(options::include);
        try {
            new Runner(options.addProfiler("gc").build()).run();
        } catch (RunnerException e) {
            throw new IllegalStateException("The benchmarks did not run: " + e.getMessage(), e);
        }
    }
}
