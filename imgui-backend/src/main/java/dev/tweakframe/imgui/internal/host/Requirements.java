package dev.tweakframe.imgui.internal.host;

import static org.lwjgl.glfw.GLFW.*;

import java.util.function.Supplier;

/** Says in plain words what the overlay needs of the program's window and of its LWJGL. */
final class Requirements {
    private Requirements() {}

    /** Runs the code that first uses LWJGL, and explains a class or a method that is missing from it. */
    static <T> T explainingLwjgl(Supplier<T> attach) {
        try {
            return attach.get();
        } catch (NoClassDefFoundError | IncompatibleClassChangeError e) {
            String missing = String.valueOf(e.getMessage()).replace('/', '.');
            if (!missing.contains("org.lwjgl.")) {
                throw e;
            }
            throw new IllegalStateException(
                    "Tweakframe needs lwjgl, lwjgl-glfw and lwjgl-opengl, all of one version from 3.3.3 on, but "
                            + missing + " is missing from this program's LWJGL. A window of SDL or of LWJGL 2 cannot"
                            + " be used.",
                    e);
        }
    }

    /** Main thread only. */
    static void requireOpenGl(long window) {
        if (window == 0) {
            throw new IllegalArgumentException("The window is NULL. Pass the handle that glfwCreateWindow returned.");
        }
        int api = glfwGetWindowAttrib(window, GLFW_CLIENT_API);
        if (api == GLFW_OPENGL_ES_API) {
            throw new IllegalStateException("This window has an OpenGL ES context, as it has with ANGLE, and Tweakframe"
                    + " needs desktop OpenGL 3.2 or later. Create the window with GLFW_OPENGL_API; in libGDX, call"
                    + " setOpenGLEmulation(GLEmulation.GL30, 3, 2).");
        }
        if (api == GLFW_NO_API) {
            throw new IllegalStateException("This window was created with GLFW_NO_API, as for Vulkan, and Tweakframe"
                    + " draws only with OpenGL. If the program renders ImGui itself, use Overlay.guest().");
        }
    }
}
