package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.tweakframe.demos.bench.Benchmarks;
import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.demos.window.LaunchFailure;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** Runs a demo in a window, or offscreen where there is no display. */
public final class Launcher {
    private static final int FRAMES_FOR_A_PICTURE = 300;

    private Launcher() {}

    public static void main(String[] arguments) {
        List<String> words = List.of(arguments);
        try {
            if (words.contains("--help") || words.contains("-h")) {
                System.out.print(Arguments.USAGE);
            } else if (words.contains("--list")) {
                System.out.print(Catalog.listing());
            } else if (words.indexOf("bench") == 0) {
                Benchmarks.run(words.subList(1, words.size()));
            } else {
                run(Arguments.parse(words));
            }
        } catch (LaunchFailure failure) {
            System.err.println(failure.getMessage());
            System.exit(failure.exitStatus());
        }
    }

    private static void run(Arguments arguments) {
        Catalog demo = arguments.demo();
        try (DemoWindow demoWindow = DemoWindow.open("Tweakframe: " + demo.title());
                RunningDemo show = new RunningDemo(demoWindow, demo)) {
            if (!demoWindow.isOffscreen() && arguments.screenshot().isEmpty()) {
                play(demoWindow, show, arguments.frames());
                return;
            }
            play(demoWindow, show, OptionalInt.of(arguments.frames().orElse(FRAMES_FOR_A_PICTURE)));
            Path file = arguments.screenshot().orElse(besideTheJar(demo.title() + ".png"));
            demoWindow.saveScreenshot(file);
            System.out.println((demoWindow.isOffscreen() ? "There is no display, so it ran offscreen. " : "") + "Saved "
                    + file.toAbsolutePath().normalize());
        }
    }

    /** Returns with the last frame in the back buffer. */
    private static void play(DemoWindow demoWindow, RunningDemo show, OptionalInt frames) {
        double last = glfwGetTime();
        for (long frame = 1; ; frame++) {
            double now = glfwGetTime();
            // A counted run gives the same picture on any machine.
            show.frame(frames.isPresent() ? 1.0 / 60 : now - last);
            last = now;
            if (frame == frames.orElse(0) || glfwWindowShouldClose(demoWindow.window())) {
                return;
            }
            glfwSwapBuffers(demoWindow.window());
        }
    }

    private static Path besideTheJar(String name) {
        String classPath = System.getProperty("java.class.path");
        return classPath.contains(File.pathSeparator)
                ? Path.of(name)
                : Path.of(classPath).resolveSibling(name);
    }
}
