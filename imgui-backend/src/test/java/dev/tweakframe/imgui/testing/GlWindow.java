package dev.tweakframe.imgui.testing;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Platform;

/**
 * A GLFW window with a current OpenGL context, a core one unless hints say otherwise. It initialises and terminates
 * GLFW, so only one is open at a time. Closing it fails the test if GLFW reported an error.
 */
public final class GlWindow implements AutoCloseable {
    private final List<String> errors = new CopyOnWriteArrayList<>();
    private final GLFWErrorCallback errorCallback =
            GLFWErrorCallback.create((code, text) -> errors.add(GLFWErrorCallback.getDescription(text)));
    private final long handle;

    private GlWindow(int platform, int width, int height, Runnable hints) {
        Needs.that(Platform.get() == Platform.LINUX, "Linux");
        glfwInitHint(GLFW_PLATFORM, platform);
        Needs.that(glfwInit(), "GLFW to start");
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 2);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_POSITION_X, 0);
        glfwWindowHint(GLFW_POSITION_Y, 0);
        if (platform == GLFW_PLATFORM_NULL) {
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        }
        hints.run();
        handle = glfwCreateWindow(width, height, "Test", NULL, NULL);
        boolean working = handle != NULL && loadsOpenGl();
        if (!working) {
            glfwTerminate();
        }
        Needs.that(working, "OpenGL (on Debian: libegl1 libegl-mesa0 libgl1 libgl1-mesa-dri libglx-mesa0)");
        glfwSetErrorCallback(errorCallback);
    }

    private boolean loadsOpenGl() {
        try {
            makeCurrent();
            return true;
        } catch (LinkageError | IllegalStateException noLibrary) {
            return false;
        }
    }

    /** Real OpenGL with no X server. */
    public static GlWindow offscreen(int width, int height) {
        return offscreen(width, height, () -> {});
    }

    public static GlWindow offscreen(int width, int height, Runnable hints) {
        return new GlWindow(GLFW_PLATFORM_NULL, width, height, hints);
    }

    /** A focused window in the top left corner of the screen, so that its coordinates are the screen's. */
    public static GlWindow on(Xvfb server, int width, int height) {
        return on(server, width, height, () -> {});
    }

    public static GlWindow on(Xvfb server, int width, int height, Runnable hints) {
        server.makeDefault();
        return new GlWindow(GLFW_PLATFORM_X11, width, height, hints);
    }

    public long handle() {
        return handle;
    }

    public void makeCurrent() {
        glfwMakeContextCurrent(handle);
        GL.createCapabilities();
    }

    /** Fills the window with {@link Picture#BACKGROUND}. */
    public void clear() {
        glClearColor(0.2f, 0.4f, 0.6f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
    }

    /** What has been drawn since the last swap. */
    public Picture picture() {
        int[] width = new int[1];
        int[] height = new int[1];
        glfwGetFramebufferSize(handle, width, height);
        return Picture.read(width[0], height[0]);
    }

    @Override
    public void close() {
        Callbacks.glfwFreeCallbacks(handle);
        glfwMakeContextCurrent(NULL);
        GL.setCapabilities(null);
        glfwTerminate();
        glfwSetErrorCallback(null);
        errorCallback.free();
        if (!errors.isEmpty()) {
            throw new AssertionError("GLFW reported " + errors);
        }
    }
}
