package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.glfwGetTime;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.tweakframe.demos.bench.Benchmarks;
import dev.tweakframe.imgui.Overlay;
import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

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
        } catch (IllegalArgumentException e) {
            exit(2, e);
        } catch (IllegalStateException | UncheckedIOException e) {
            exit(1, e);
        }
    }

    private static void exit(int status, Exception cause) {
        System.err.println(cause.getMessage());
        System.exit(status);
    }

    private static void run(Arguments arguments) {
        try (Stage stage = Stage.open("Tweakframe: " + arguments.demo().title());
                Overlay overlay = Overlay.attach(stage.window());
                Scene scene = new Scene(stage.window(), overlay.input())) {
            Demo demo = arguments.demo().start(overlay);
            boolean pictured = stage.isOffscreen() || arguments.screenshot().isPresent();
            long frames = arguments.frames().orElse(pictured ? FRAMES_FOR_A_PICTURE : -1);
            double last = glfwGetTime();
            for (long frame = 1; !glfwWindowShouldClose(stage.window()); frame++) {
                glfwPollEvents();
                double now = glfwGetTime();
                // A counted run gives the same picture on any machine.
                demo.update(frames > 0 ? 1.0 / 60 : now - last);
                last = now;
                scene.show(demo);
                overlay.render();
                if (frame == frames) {
                    break;
                }
                glfwSwapBuffers(stage.window());
            }
            if (pictured) {
                Path file = arguments
                        .screenshot()
                        .orElse(besideTheJar(arguments.demo().title() + ".png"));
                stage.saveScreenshot(file);
                System.out.println((stage.isOffscreen() ? "There is no display, so it ran offscreen. " : "") + "Saved "
                        + file.toAbsolutePath().normalize());
            }
        }
    }

    private static Path besideTheJar(String name) {
        String classPath = System.getProperty("java.class.path");
        return classPath.contains(File.pathSeparator)
                ? Path.of(name)
                : Path.of(classPath).resolveSibling(name);
    }
}
