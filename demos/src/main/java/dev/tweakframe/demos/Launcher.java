package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.tweakframe.demos.bench.Benchmarks;
import dev.tweakframe.demos.unmodified.AgentBenchmark;
import dev.tweakframe.demos.unmodified.UnmodifiedDemo;
import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.demos.window.LaunchFailure;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import unmodified.Jumper;

/** Runs a demo in a window, or offscreen where there is no display. */
public final class Launcher {
    private static final int FRAMES_FOR_A_PICTURE = 300;

    private Launcher() {}

    /** The main class of the JVM in which the demo {@code unmodified} plays a number of frames. */
    public static final class UnderAgent {
        private UnderAgent() {}

        public static void main(String[] words) {
            reportingFailure(() -> {
                Arguments arguments = Arguments.parse(List.of(words));
                try (DemoWindow window = DemoWindow.open("Tweakframe: " + arguments.demo())) {
                    UnmodifiedDemo.play(window, arguments.frames().orElse(FRAMES_FOR_A_PICTURE));
                    if (wantsPicture(window, arguments)) {
                        savePicture(window, arguments);
                    }
                }
            });
        }
    }

    public static void main(String[] arguments) {
        reportingFailure(() -> dispatch(List.of(arguments)));
    }

    private static void reportingFailure(Runnable program) {
        try {
            program.run();
        } catch (LaunchFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(failure.exitStatus());
        }
    }

    private static void dispatch(List<String> words) {
        if (words.contains("--help") || words.contains("-h")) {
            System.out.print(Arguments.USAGE);
        } else if (words.contains("--list")) {
            System.out.print(Arguments.listing());
        } else if (words.equals(List.of("bench", "agent"))) {
            AgentBenchmark.run();
        } else if (words.indexOf("bench") == 0) {
            Benchmarks.run(words.subList(1, words.size()));
        } else {
            Arguments arguments = Arguments.parse(words);
            Catalog.named(arguments.demo())
                    .ifPresentOrElse(demo -> run(demo, arguments), () -> runUnmodified(arguments, words));
        }
    }

    private static void runUnmodified(Arguments arguments, List<String> words) {
        boolean interactive = UnmodifiedDemo.isInteractive(arguments.frames(), arguments.screenshot());
        System.exit(
                interactive
                        ? UnmodifiedDemo.launch(Jumper.class, List.of())
                        : UnmodifiedDemo.launch(UnderAgent.class, words));
    }

    private static void run(Catalog demo, Arguments arguments) {
        try (DemoWindow window = DemoWindow.open("Tweakframe: " + demo.title());
                RunningDemo running = new RunningDemo(window, demo)) {
            if (wantsPicture(window, arguments)) {
                play(window, running, OptionalInt.of(arguments.frames().orElse(FRAMES_FOR_A_PICTURE)));
                savePicture(window, arguments);
            } else {
                play(window, running, arguments.frames());
            }
        }
    }

    private static boolean wantsPicture(DemoWindow window, Arguments arguments) {
        return window.isOffscreen() || arguments.screenshot().isPresent();
    }

    private static void savePicture(DemoWindow window, Arguments arguments) {
        Path file = arguments.screenshot().orElse(besideTheJar(arguments.demo() + ".png"));
        window.saveScreenshot(file);
        System.out.println((window.isOffscreen() ? "There is no display, so it ran offscreen. " : "") + "Saved "
                + file.toAbsolutePath().normalize());
    }

    /** Returns with the last frame in the back buffer. */
    private static void play(DemoWindow window, RunningDemo running, OptionalInt frames) {
        double last = glfwGetTime();
        for (long frame = 1; ; frame++) {
            double now = glfwGetTime();
            // A counted run gives the same picture on any machine.
            running.frame(frames.isPresent() ? 1.0 / 60 : now - last);
            last = now;
            if (frame == frames.orElse(0) || glfwWindowShouldClose(window.window())) {
                return;
            }
            glfwSwapBuffers(window.window());
        }
    }

    private static Path besideTheJar(String name) {
        String classPath = System.getProperty("java.class.path");
        return classPath.contains(File.pathSeparator)
                ? Path.of(name)
                : Path.of(classPath).resolveSibling(name);
    }
}
