package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import imgui.flag.ImGuiKey;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFWGamepadState;

/**
 * Turns a gamepad's buttons into the keys that move the focus, so that a pad reaches whatever the keyboard does. Back
 * moves the focus between the overlay and the program. The other buttons count only while the overlay has it.
 */
final class GamepadRouter {
    private static final float STICK_THRESHOLD = 0.6f;
    private static final int BACK = 1 << GLFW_GAMEPAD_BUTTON_BACK;

    private record Mapping(int button, int key, int modifiers) {}

    private static final List<Mapping> MAPPINGS = List.of(
            new Mapping(GLFW_GAMEPAD_BUTTON_BACK, ImGuiKey.T, KeyClaims.COMMAND),
            new Mapping(GLFW_GAMEPAD_BUTTON_START, ImGuiKey.F10, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_DPAD_UP, ImGuiKey.UpArrow, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_DPAD_DOWN, ImGuiKey.DownArrow, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_DPAD_LEFT, ImGuiKey.LeftArrow, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_DPAD_RIGHT, ImGuiKey.RightArrow, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_A, ImGuiKey.Enter, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_B, ImGuiKey.Escape, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_X, ImGuiKey.Menu, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_Y, ImGuiKey.F6, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_LEFT_BUMPER, ImGuiKey.PageUp, 0),
            new Mapping(GLFW_GAMEPAD_BUTTON_RIGHT_BUMPER, ImGuiKey.PageDown, 0));

    private final DisplaySettings display;
    private final EventQueue queue;
    private final Clipboard clipboard;
    private final BooleanSupplier overlayHasFocus;

    private volatile boolean enabled;
    private IntSupplier source = this::readGlfw;
    private @Nullable GLFWGamepadState state;

    // One bit for each of GLFW's buttons.
    private int down;
    private volatile int overlayButtons;

    GamepadRouter(DisplaySettings display, EventQueue queue, Clipboard clipboard, BooleanSupplier overlayHasFocus) {
        this.display = display;
        this.queue = queue;
        this.clipboard = clipboard;
        this.overlayHasFocus = overlayHasFocus;
    }

    boolean isEnabled() {
        return enabled;
    }

    void setEnabled(boolean enabled) {
        this.enabled = enabled;
    }

    void readFrom(IntSupplier buttons) {
        source = buttons;
    }

    /** Safe from any thread. A held button counts, or the program would see the B that closed a dialog. */
    boolean wanted() {
        return enabled && (overlayButtons != 0 || overlayHasFocus.getAsBoolean());
    }

    /** Main thread only. GLFW has no events for a gamepad. */
    void poll() {
        int now = enabled ? source.getAsInt() : 0;
        for (int i = 0; now != down && i < MAPPINGS.size(); i++) {
            Mapping mapping = MAPPINGS.get(i);
            int bit = 1 << mapping.button;
            if ((now & ~down & bit) != 0) {
                press(mapping, bit);
            } else if ((overlayButtons & ~now & bit) != 0) {
                overlayButtons = overlayButtons & ~bit;
                queue.release(mapping.key);
            }
        }
        down = now;
    }

    private void press(Mapping mapping, int bit) {
        if (bit == BACK || overlayHasFocus.getAsBoolean()) {
            display.visible(true);
            overlayButtons = overlayButtons | bit;
            if (KeyMap.activates(mapping.key)) {
                clipboard.fetch();
            }
            queue.press(mapping.key, mapping.modifiers, true);
        }
    }

    /** The buttons of all pads together. The left stick counts as the D-pad. */
    private int readGlfw() {
        GLFWGamepadState pad =
                state == null ? new GLFWGamepadState(BufferUtils.createByteBuffer(GLFWGamepadState.SIZEOF)) : state;
        state = pad;
        int buttons = 0;
        for (int joystick = GLFW_JOYSTICK_1; joystick <= GLFW_JOYSTICK_LAST; joystick++) {
            if (glfwGetGamepadState(joystick, pad)) {
                buttons |= buttonsOf(pad);
            }
        }
        return buttons;
    }

    static int buttonsOf(GLFWGamepadState pad) {
        int buttons = 0;
        for (int button = 0; button <= GLFW_GAMEPAD_BUTTON_LAST; button++) {
            buttons |= pad.buttons(button) == GLFW_PRESS ? 1 << button : 0;
        }
        float x = pad.axes(GLFW_GAMEPAD_AXIS_LEFT_X);
        float y = pad.axes(GLFW_GAMEPAD_AXIS_LEFT_Y);
        // One direction at a time, or moving down at a slant would also change a number.
        if (Math.abs(y) > STICK_THRESHOLD && Math.abs(y) >= Math.abs(x)) {
            buttons |= 1 << (y < 0 ? GLFW_GAMEPAD_BUTTON_DPAD_UP : GLFW_GAMEPAD_BUTTON_DPAD_DOWN);
        } else if (Math.abs(x) > STICK_THRESHOLD) {
            buttons |= 1 << (x < 0 ? GLFW_GAMEPAD_BUTTON_DPAD_LEFT : GLFW_GAMEPAD_BUTTON_DPAD_RIGHT);
        }
        return buttons;
    }
}
