package games;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetInputMode;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwGetMouseButton;
import static org.lwjgl.glfw.GLFW.glfwSetCharCallback;
import static org.lwjgl.glfw.GLFW.glfwSetCursorPosCallback;
import static org.lwjgl.glfw.GLFW.glfwSetKeyCallback;
import static org.lwjgl.glfw.GLFW.glfwSetMouseButtonCallback;
import static org.lwjgl.glfw.GLFW.glfwSetScrollCallback;

import java.nio.DoubleBuffer;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.system.MemoryStack;

/** Notes all the input that a game gets, through callbacks and by polling. */
final class Controls {
    /** What the callbacks have heard, and each change of the polled W key and left button. A test may empty it. */
    static volatile String heard = "";

    static volatile String lastMove = "";
    static volatile String polledPosition = "";
    static volatile int polledMode;

    private static GLFWKeyCallback keys;
    private static int wState;
    private static int buttonState;

    private Controls() {}

    static void listen(long window) {
        keys = keysAs("key");
        glfwSetKeyCallback(window, keys);
        glfwSetCharCallback(window, (w, codePoint) -> hear("char " + Character.toString(codePoint)));
        glfwSetMouseButtonCallback(window, (w, button, action, mods) -> hear("button " + action));
        glfwSetScrollCallback(window, (w, x, y) -> hear("scroll"));
        glfwSetCursorPosCallback(window, (w, x, y) -> lastMove = x + " " + y);
    }

    /** Replaces the key callback, and frees the one that GLFW returns, as LWJGL's examples do. */
    @SuppressWarnings("ReferenceEquality")
    static void replaceKeyCallback(long window) {
        GLFWKeyCallback expected = keys;
        keys = keysAs("late");
        GLFWKeyCallback previous = glfwSetKeyCallback(window, keys);
        hear(previous.address() == expected.address() ? "replaced own" : "replaced a stranger");
        previous.free();
    }

    private static GLFWKeyCallback keysAs(String name) {
        return GLFWKeyCallback.create((w, key, scancode, action, mods) -> {
            if (key == 'X') {
                throw new ArithmeticException("The game's own fault");
            } else if (action != GLFW_REPEAT) {
                hear(name + " " + (key < 128 ? Character.toString(key) : key) + " " + action);
            }
        });
    }

    static void poll(long window) {
        int w = glfwGetKey(window, GLFW_KEY_W);
        int button = glfwGetMouseButton(window, GLFW_MOUSE_BUTTON_LEFT);
        if (w != wState) {
            hear("polled W " + w);
        }
        if (button != buttonState) {
            hear("polled button " + button);
        }
        wState = w;
        buttonState = button;
        polledMode = glfwGetInputMode(window, GLFW_CURSOR);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            DoubleBuffer x = stack.mallocDouble(1);
            double[] y = new double[1];
            glfwGetCursorPos(window, x, null);
            glfwGetCursorPos(window, null, y);
            polledPosition = x.get(0) + " " + y[0];
        }
    }

    static synchronized void hear(String event) {
        heard = heard.concat(event + ", ");
    }
}
