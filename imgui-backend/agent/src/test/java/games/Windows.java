package games;

import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwFocusWindow;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwSetWindowPos;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import java.util.concurrent.locks.LockSupport;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;

/** Opens the games' windows, with calls that LWJGL has had since 3.2.3. */
final class Windows {
    private Windows() {}

    /** Starts GLFW, whose errors are then printed. */
    static void start() {
        GLFWErrorCallback.createPrint(System.out).set();
        glfwInit();
    }

    /** A focused window in the top left corner of the screen. */
    static long open() {
        glfwWindowHint(GLFW_VISIBLE, 0);
        long window = glfwCreateWindow(640, 280, "Game", 0, 0);
        glfwSetWindowPos(window, 0, 0);
        glfwShowWindow(window);
        glfwFocusWindow(window);
        return window;
    }

    static void drawIn(long window) {
        glfwMakeContextCurrent(window);
        GL.createCapabilities();
    }

    /** The X server has no vertical sync to wait for. */
    static void limitFrameRate() {
        LockSupport.parkNanos(1_000_000);
    }
}
