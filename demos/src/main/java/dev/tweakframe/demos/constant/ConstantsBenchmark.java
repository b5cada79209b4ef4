package dev.tweakframe.demos.constant;

import dev.tweakframe.demos.constant.game.Particles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Measures what live constants add to a game's step, and how their analysis grows with the sources. */
public final class ConstantsBenchmark {
    private static final int FORKS = 7;
    private static final int WARM_UP_ROUNDS = 15;
    private static final int ROUNDS = 21;
    private static final double UNEDITED_TARGET = 1.02;
    private static final double DRAG_TARGET = 1.1;

    /** The analysis must fit into this heap at any size. */
    private static final String HEAP_LIMIT = "-Xmx160m";

    private final Path checkout;
    private final Path temporary;

    /** {@code temporary} is an empty folder, which the caller deletes. */
    public ConstantsBenchmark(Path checkout, Path temporary) {
        this.checkout = checkout;
        this.temporary = temporary;
    }

    public void run() throws IOException {
        System.out.printf("%n%-46s %9s %9s %9s %7s%n", "a step, us", "agent", "without", "ratio", "target");
        // Where the data happens to lie in cache lines changes the speed of the first loop by a tenth, and of the
        // second by a quarter, even if no class is rewritten. Both JVMs align it, so that only the code differs.
        // A particle has 32 bytes.
        compareSteps("objects", List.of("-XX:ObjectAlignmentInBytes=32"));
        compareSteps("arrays", List.of("-XX:ObjectAlignmentInBytes=64"));
        System.out.printf("%n%-46s %9s %9s %9s %7s%n", "more than without the agent", "s", "CPU s", "heap MB", "rows");
        compareStarts(10_000);
        compareStarts(100_000);
    }

    /** The two JVMs take turns, so that a busy machine slows both alike. */
    private void compareSteps(String workload, List<String> options) throws IOException {
        Path sources = checkout.resolve("demos/src/main/java")
                .resolve(Particles.class.getPackageName().replace('.', '/'));
        List<Times> unedited = new ArrayList<>();
        List<Times> dragged = new ArrayList<>();
        for (int fork = 0; fork < FORKS; fork++) {
            Process with = start(
                    Stream.concat(agent(sources).stream(), options.stream()).toList(), "", StepTimer.class, workload);
            Process without = start(options, "", StepTimer.class, workload);
            try {
                unedited.add(measure(with, "step", without));
                dragged.add(measure(with, "drag", without));
            } finally {
                with.destroy();
                without.destroy();
            }
        }
        print(workload + ", nothing edited", median(unedited), UNEDITED_TARGET);
        print(workload + ", while GRAVITY is dragged", median(dragged), DRAG_TARGET);
    }

    private record Times(double with, double without) {
        double ratio() {
            return with / without;
        }
    }

    private static Times measure(Process with, String kind, Process without) throws IOException {
        List<Times> rounds = new ArrayList<>();
        for (int round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
            rounds.add(new Times(round(with, kind), round(without, "step")));
        }
        return median(rounds.subList(WARM_UP_ROUNDS, rounds.size()));
    }

    private static double round(Process game, String kind) throws IOException {
        game.outputWriter().append(kind).append('\n').flush();
        return figures(game)[0] / 1000;
    }

    private static Times median(List<Times> times) {
        return times.stream()
                .sorted(Comparator.comparingDouble(Times::ratio))
                .toList()
                .get(times.size() / 2);
    }

    private static void print(String name, Times times, double target) {
        System.out.printf(
                Locale.ROOT,
                "%-46s %9.1f %9.1f %9.3f %7s%s%n",
                name,
                times.with,
                times.without,
                times.ratio(),
                target,
                times.ratio() > target ? "  MISSED" : "");
    }

    private void compareStarts(int lines) throws IOException {
        GeneratedGame game = new GeneratedGame(temporary.resolve("game" + lines), lines);
        String classes = game.classes + File.pathSeparator;
        double[] without = figures(start(List.of(), classes, StartTimer.class));
        for (String start : List.of("first start", "second start")) {
            double[] with = figures(start(agent(game.sources), classes, StartTimer.class));
            System.out.printf(
                    Locale.ROOT,
                    "%-46s %9.2f %9.2f %9.1f %7.0f%n",
                    lines + " lines, " + start,
                    with[0] - without[0],
                    with[1] - without[1],
                    with[2] - without[2],
                    with[3]);
        }
    }

    private List<String> agent(Path sources) {
        Path jar = checkout.resolve("imgui-backend/agent/target/tweakframe-agent.jar");
        return List.of("-javaagent:" + jar + "=sources=" + sources, "-Dtweakframe.cache=" + temporary.resolve("cache"));
    }

    private static Process start(List<String> options, String classPathStart, Class<?> main, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), HEAP_LIMIT));
        command.addAll(options);
        command.addAll(List.of("-cp", classPathStart + System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }

    private static double[] figures(Process game) throws IOException {
        String line = game.inputReader().readLine();
        if (line == null) {
            throw new IOException("The game failed; its output is above.");
        }
        return Stream.of(line.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    }
}
