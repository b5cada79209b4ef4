package dev.tweakframe.demos.window;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32.*;

import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.file.AtomicFile;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/** A GLFW window with a current OpenGL context. With no display it is an offscreen one, by way of EGL. */
public final class DemoWindow implements AutoCloseable {
    private static final int WIDTH = 1280;
    private static final int HEIGHT = 800;
    private static final String NO_OPENGL = """
            Cannot get an OpenGL 3.2 context. On Debian or Ubuntu, install Mesa:
              sudo apt-get install libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libglx-mesa0
            On Fedora the packages are mesa-libEGL, mesa-libGL and mesa-dri-drivers.""";

    private final long window;
    private final boolean offscreen;

    private DemoWindow(String title, boolean offscreen) {
        this.offscreen = offscreen;
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_FORWARD_COMPAT, GLFW_TRUE);
        glfwWindowHint(GLFW_SCALE_TO_MONITOR, GLFW_TRUE);
        glfwWindowHint(GLFW_CONTEXT_CREATION_API, offscreen ? GLFW_EGL_CONTEXT_API : GLFW_NATIVE_CONTEXT_API);
        window = glfwCreateWindow(WIDTH, HEIGHT, title, 0, 0);
        if (window == 0) {
            throw LaunchFailure.ofMachine(NO_OPENGL);
        }
        glfwMakeContextCurrent(window);
        try {
            GL.createCapabilities();
        } catch (LinkageError | IllegalStateException noLibrary) {
            throw LaunchFailure.ofMachine(NO_OPENGL);
        }
        glfwSwapInterval(1);
    }

    public static DemoWindow open(String title) {
        if (Platform.get() != Platform.LINUX || isSet("WAYLAND_DISPLAY")) {
            return onScreen(title);
        }
        // Left to choose, GLFW tries Wayland first, which prints an error.
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
        return isSet("DISPLAY") ? onScreen(title) : offscreen();
    }

    private static boolean isSet(String variable) {
        return !System.getenv().getOrDefault(variable, "").isEmpty();
    }

    /** Falls back to offscreen if the display does not answer. */
    public static DemoWindow onScreen(String title) {
        return glfwInit() ? new DemoWindow(title, false) : offscreen();
    }

    public static DemoWindow offscreen() {
        glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_NULL);
        if (!glfwInit()) {
            throw LaunchFailure.ofMachine("GLFW does not start.");
        }
        return new DemoWindow("", true);
    }

    public long window() {
        return window;
    }

    public boolean isOffscreen() {
        return offscreen;
    }

    /** Saves what has been drawn since the last swap. */
    public void saveScreenshot(Path file) {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetFramebufferSize(window, width, height);
        int[] bottomUp = new int[width[0] * height[0]];
        glReadPixels(0, 0, width[0], height[0], GL_BGRA, GL_UNSIGNED_INT_8_8_8_8_REV, bottomUp);
        // AWT would take the first thread from GLFW on macOS.
        System.setProperty("java.awt.headless", "true");
        BufferedImage image = new BufferedImage(width[0], height[0], BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < height[0]; y++) {
            image.setRGB(0, y, width[0], 1, bottomUp, (height[0] - 1 - y) * width[0], width[0]);
        }
        try {
            AtomicFile.write(file, out -> ImageIO.write(image, "png", out));
        } catch (IOException e) {
            throw LaunchFailure.ofMachine("Cannot save " + file + ". " + Failures.describe(e));
        }
    }

    @Override
    public void close() {
        glfwTerminate();
    }
}
