package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_LEFT_TRIGGER;
import static org.lwjgl.glfw.GLFW.GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER;
import static org.lwjgl.system.MemoryUtil.NULL;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memGetInt;
import static org.lwjgl.system.MemoryUtil.memPutFloat;
import static org.lwjgl.system.MemoryUtil.memSet;

import java.nio.ByteBuffer;
import org.lwjgl.glfw.GLFWGamepadState;

/** What a game reads of a gamepad while that works the overlay: nothing is pressed. */
public final class IdleGamepad {
    private static final ByteBuffer RELEASED = ByteBuffer.allocateDirect(1024);

    private IdleGamepad() {}

    /** Overwrites a {@code GLFWgamepadstate}. A trigger rests at -1. */
    public static void write(long state) {
        memSet(state, 0, GLFWGamepadState.SIZEOF);
        memPutFloat(state + GLFWGamepadState.AXES + (long) GLFW_GAMEPAD_AXIS_LEFT_TRIGGER * Float.BYTES, -1);
        memPutFloat(state + GLFWGamepadState.AXES + (long) GLFW_GAMEPAD_AXIS_RIGHT_TRIGGER * Float.BYTES, -1);
    }

    /** In place of GLFW's array of buttons or hats, which is its own state and must not be overwritten. */
    public static long insteadOf(long buttons, long countAddress) {
        return buttons == NULL || memGetInt(countAddress) > RELEASED.capacity() ? buttons : memAddress(RELEASED);
    }
}
