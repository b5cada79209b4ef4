package dev.tweakframe.agent.overlay.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memByteBuffer;
import static org.lwjgl.system.MemoryUtil.memSet;

import java.nio.ByteBuffer;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFWGamepadState;
import org.lwjgl.system.MemoryStack;

class IdleGamepadTest {
    @Test
    void nothingIsPressedAndGlfwsOwnArrayIsUntouched() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            GLFWGamepadState state = GLFWGamepadState.malloc(stack);
            memSet(state.address(), 1, GLFWGamepadState.SIZEOF);
            IdleGamepad.write(state.address());
            float[] axes = new float[6];
            state.axes().get(axes);
            assertThat(axes).containsExactly(0, 0, 0, 0, -1, -1);
            assertThat(state.buttons()).isEqualTo(ByteBuffer.allocate(15));

            ByteBuffer pressed = stack.bytes((byte) 1, (byte) 1);
            long idle = IdleGamepad.insteadOf(memAddress(pressed), memAddress(stack.ints(2)));
            assertThat(memByteBuffer(idle, 2)).isEqualTo(ByteBuffer.allocate(2));
            assertThat(pressed.get(0)).isOne();
        }
    }
}
