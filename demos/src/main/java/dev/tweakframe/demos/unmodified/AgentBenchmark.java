package dev.tweakframe.demos.unmodified;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tweakframe.demos.constant.ConstantsBenchmark;
import dev.tweakframe.demos.window.LaunchFailure;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Measures how much later a game starts under the agent, and what the agent's hooks add to each frame. */
public final class AgentBenchmark {
    private static final int STARTS = 5;
    private static final double TARGET_SECONDS = 2;

    /** The seconds are counted from the start of the process. Under the agent, the second frame has the overlay. */
    private record Run(double firstFrameSeconds, double secondFrameSeconds, double callNanos, double callBytes) {}

    private AgentBenchmark() {}

    public static void run() {
        try {
            Path cache = Files.createTempDirectory("tweakframe-cache");
            try {
                compare(List.of(GameJvm.agentFlag(), "-Dtweakframe.cache=" + cache));
                new ConstantsBenchmark(GameJvm.checkout(), cache).run();
            } finally {
                delete(cache);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void compare(List<String> agent) throws IOException {
        List<Run> first = List.of(start(agent, List.of()));
        List<Run> without = new ArrayList<>();
        List<Run> with = new ArrayList<>();
        for (int i = 0; i < STARTS; i++) {
            without.add(start(List.of(), List.of("calls")));
            with.add(start(agent, List.of("calls")));
        }
        System.out.printf("%-46s %9s %9s %9s %7s%n", "case", "agent", "without", "more", "target");
        row("first start: overlay shown, s", first, without, Run::secondFrameSeconds, Double.NaN);
        row("later starts: first frame, s", with, without, Run::firstFrameSeconds, TARGET_SECONDS);
        row("later starts: overlay shown, s", with, without, Run::secondFrameSeconds, TARGET_SECONDS);
        row("a frame's GLFW calls, overlay hidden, us", with, without, run -> run.callNanos() / 1000, Double.NaN);
        row("a frame's GLFW calls, overlay hidden, bytes", with, without, Run::callBytes, Double.NaN);
    }

    private static Run start(List<String> options, List<String> arguments) throws IOException {
        long start = System.nanoTime();
        Process game = new ProcessBuilder(GameJvm.command(options, TimedGame.class, arguments))
                .redirectError(Redirect.INHERIT)
                .start();
        double[] figures = new double[4];
        try (BufferedReader output = game.inputReader(UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                String[] words = line.split(" ", -1);
                if (words[0].equals("frame")) {
                    figures[Integer.parseInt(words[1]) - 1] = (System.nanoTime() - start) / 1e9;
                } else if (words[0].equals("calls")) {
                    figures[2] = Double.parseDouble(words[1]);
                    figures[3] = Double.parseDouble(words[2]);
                }
            }
        }
        if (game.onExit().join().exitValue() != 0) {
            throw LaunchFailure.ofMachine("The game failed; its output is above.");
        }
        return new Run(figures[0], figures[1], figures[2], figures[3]);
    }

    private static void row(
            String name, List<Run> with, List<Run> without, ToDoubleFunction<Run> figure, double target) {
        double ours = median(with, figure);
        double base = median(without, figure);
        System.out.printf(
                Locale.ROOT,
                "%-46s %9.2f %9.2f %9.2f %7s%s%n",
                name,
                ours,
                base,
                ours - base,
                Double.isNaN(target) ? "" : target,
                ours - base > target ? "  MISSED" : "");
    }

    private static double median(List<Run> runs, ToDoubleFunction<Run> figure) {
        return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
