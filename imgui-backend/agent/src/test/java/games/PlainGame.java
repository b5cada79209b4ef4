package games;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_NORMAL;
import static org.lwjgl.glfw.GLFW.GLFW_SAMPLES;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSetInputMode;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11.glClear;
import static org.lwjgl.opengl.GL11.glClearColor;
import static org.lwjgl.opengl.GL11.glDisable;
import static org.lwjgl.opengl.GL11.glEnable;
import static org.lwjgl.opengl.GL11.glGetError;
import static org.lwjgl.opengl.GL11.glIsEnabled;
import static org.lwjgl.opengl.GL11.glScissor;

import java.util.List;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWNativeX11;

/** A game on raw LWJGL that knows nothing of Tweakframe. A test makes it do things by setting {@link #order}. */
public final class PlainGame {
    /** Its initialiser must not run just because the class is loaded. */
    static final class Boss {
        static int health = 100;

        static {
            System.out.println("Boss initialised");
        }

        private Boss() {}
    }

    static volatile String order = "";
    static volatile int frames;
    static volatile long x11Window;

    private static long window;
    private static int cursorMode = GLFW_CURSOR_NORMAL;

    private PlainGame() {}

    /** With {@code wait} it draws only after an event, and with {@code samples} it has a multisampled window. */
    public static void main(String[] arguments) throws ClassNotFoundException {
        List<String> options = List.of(arguments);
        Class.forName("games.PlainGame$Boss", false, PlainGame.class.getClassLoader());
        Windows.start();
        glfwWindowHint(GLFW_SAMPLES, options.contains("samples") ? 4 : 0);
        open();
        World earth = new World();
        for (int frame = 1; !glfwWindowShouldClose(window); frame++) {
            earth = obey(earth);
            glfwSetInputMode(window, GLFW_CURSOR, cursorMode);
            Controls.poll(window);
            Stopwatches.read();
            earth.ticks++;
            World.current = earth;
            frames = frame;
            show(earth);
            processEvents(options.contains("wait"));
        }
        Callbacks.glfwFreeCallbacks(window);
        glfwDestroyWindow(window);
        glfwTerminate();
        System.out.println("Game over");
    }

    private static void open() {
        window = Windows.open();
        x11Window = GLFWNativeX11.glfwGetX11Window(window);
        Windows.drawIn(window);
        Controls.listen(window);
    }

    /** The window's red shows the ticks. It swaps with a scissor box that would spoil a copy of the frame. */
    private static void show(World world) {
        glDisable(GL_SCISSOR_TEST);
        glClearColor((world.ticks % 256) / 255f, 0.4f, 0.6f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 1, 1);
        glfwSwapBuffers(window);
        if (glGetError() != 0 || !glIsEnabled(GL_SCISSOR_TEST)) {
            System.out.println("[GL] the state has changed");
        }
        Windows.limitFrameRate();
    }

    private static void processEvents(boolean wait) {
        try {
            if (wait) {
                glfwWaitEvents();
            } else {
                glfwPollEvents();
            }
        } catch (ArithmeticException e) {
            Controls.hear("caught");
        }
    }

    private static World obey(World world) {
        String next = order;
        if (next.isEmpty()) {
            return world;
        }
        switch (next) {
            case "replace the key callback" -> Controls.replaceKeyCallback(window);
            case "free the callbacks" -> Callbacks.glfwFreeCallbacks(window);
            case "set the callbacks" -> Controls.listen(window);
            case "disable the cursor" -> cursorMode = GLFW_CURSOR_DISABLED;
            case "enable the cursor" -> cursorMode = GLFW_CURSOR_NORMAL;
            case "meet the boss" -> System.out.println("Boss has " + Boss.health);
            case "open another window" -> {
                Callbacks.glfwFreeCallbacks(window);
                glfwDestroyWindow(window);
                open();
            }
            case "make a new world" -> {}
            default -> throw new IllegalArgumentException(next);
        }
        order = "";
        return next.equals("make a new world") ? new World() : world;
    }
}
