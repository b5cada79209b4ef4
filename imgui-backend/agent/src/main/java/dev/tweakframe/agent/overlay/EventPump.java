package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwWaitEvents;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;

/** GLFW's three ways to process events, as one. */
final class EventPump {
    private EventPump() {}

    /** Waits for the first event for so many seconds at most, which may be 0 or infinite. */
    static void process(double timeout) {
        if (timeout == 0) {
            glfwPollEvents();
        } else if (Double.isInfinite(timeout)) {
            glfwWaitEvents();
        } else {
            glfwWaitEventsTimeout(timeout);
        }
    }
}
