package games;

import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwTerminate;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.glClear;

import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWNativeX11;

/** A game whose main thread takes the input and moves the world, while another thread draws. */
public final class ThreadedGame {
    static volatile int frames;
    static volatile long x11Window;

    private ThreadedGame() {}

    public static void main(String[] arguments) throws InterruptedException {
        Windows.start();
        long window = Windows.open();
        x11Window = GLFWNativeX11.glfwGetX11Window(window);
        Controls.listen(window);
        World earth = new World();
        World.current = earth;
        Thread renderer = new Thread(() -> render(window));
        renderer.start();
        while (!glfwWindowShouldClose(window)) {
            glfwWaitEventsTimeout(0.005);
            Controls.poll(window);
            earth.ticks++;
        }
        renderer.join();
        Callbacks.glfwFreeCallbacks(window);
        glfwDestroyWindow(window);
        glfwTerminate();
        System.out.println("Game over");
    }

    private static void render(long window) {
        Windows.drawIn(window);
        for (int frame = 1; !glfwWindowShouldClose(window); frame++) {
            glClear(GL_COLOR_BUFFER_BIT);
            frames = frame;
            glfwSwapBuffers(window);
            Windows.limitFrameRate();
        }
    }
}
