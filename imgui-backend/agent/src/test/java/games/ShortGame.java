package games;

import static org.lwjgl.glfw.GLFW.GLFW_CLIENT_API;
import static org.lwjgl.glfw.GLFW.GLFW_NO_API;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_ES_API;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

/** Shows a few frames in each kind of window that its arguments name, and ends. */
public final class ShortGame {
    private ShortGame() {}

    public static void main(String[] arguments) {
        for (String kind : arguments) {
            play(kind);
        }
        System.out.println("Game over");
    }

    private static void play(String kind) {
        Windows.start();
        if (kind.equals("es") || kind.equals("vulkan")) {
            glfwWindowHint(GLFW_CLIENT_API, kind.equals("es") ? GLFW_OPENGL_ES_API : GLFW_NO_API);
        }
        long window = Windows.open();
        if (kind.equals("opengl")) {
            Windows.drawIn(window);
        } else if (!kind.equals("vulkan")) {
            glfwMakeContextCurrent(window);
        }
        for (int frame = 0; frame < 10; frame++) {
            if (!kind.equals("vulkan")) {
                glfwSwapBuffers(window);
            }
            glfwPollEvents();
        }
        glfwTerminate();
    }
}
