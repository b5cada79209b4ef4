package dev.tweakframe.agent.boot;

import org.jspecify.annotations.Nullable;

/**
 * What the agent does in place of some of LWJGL's GLFW functions. Each method whose name has "glfw" in it replaces the static method with the
 * same name and parameters in {@code org.lwjgl.glfw.GLFW} or {@code Callbacks}.
 */
public interface GlfwHooks {
    /** Closes the agent's overlay if there is one, and attaches no other. Safe from any thread. */
    void detachForGood();

    boolean glfwInit();

    void glfwTerminate();

    long nglfwCreateWindow(int width, int height, long title, long monitor, long share);

    void glfwDestroyWindow(long window);

    void glfwSwapBuffers(long window);

    void glfwPollEvents();

    void glfwWaitEvents();

    void glfwWaitEventsTimeout(double seconds);

    long nglfwSetKeyCallback(long window, long callback);

    long nglfwSetCharCallback(long window, long callback);

    long nglfwSetCharModsCallback(long window, long callback);

    long nglfwSetMouseButtonCallback(long window, long callback);

    long nglfwSetScrollCallback(long window, long callback);

    long nglfwSetCursorPosCallback(long window, long callback);

    long nglfwSetCursorEnterCallback(long window, long callback);

    void glfwFreeCallbacks(long window);

    int glfwGetKey(long window, int key);

    int glfwGetMouseButton(long window, int button);

    int glfwGetInputMode(long window, int mode);

    void glfwSetInputMode(long window, int mode, int value);

    void glfwGetCursorPos(long window, double @Nullable [] x, double @Nullable [] y);

    void nglfwGetCursorPos(long window, long xAddress, long yAddress);

    void glfwSetCursorPos(long window, double x, double y);

    int nglfwGetGamepadState(int joystick, long state);

    long nglfwGetJoystickButtons(int joystick, long countAddress);

    long nglfwGetJoystickHats(int joystick, long countAddress);

    double glfwGetTime();

    void glfwSetTime(double seconds);

    long glfwGetTimerValue();
}
