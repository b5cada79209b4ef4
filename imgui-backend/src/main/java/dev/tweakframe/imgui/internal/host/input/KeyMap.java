package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.*;

import imgui.flag.ImGuiKey;

/** Translates GLFW's keys, which name positions on a US keyboard, to ImGui's, which name what is printed on them. */
final class KeyMap {
    private static final String PUNCTUATION = "',-./;=[\\]`";

    private KeyMap() {}

    /** Main thread only. */
    static int toImGui(int key, int scancode) {
        return byPosition(byLayout(key, scancode));
    }

    /** Whether the key types a character, on the main block or the keypad. */
    static boolean printable(int key) {
        return (key >= GLFW_KEY_SPACE && key <= GLFW_KEY_WORLD_2) || (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_ADD);
    }

    /** Whether an {@code ImGuiKey} can end a text entry. T does with Ctrl, which returns the focus to the program. */
    static boolean endsTyping(int imguiKey) {
        return activates(imguiKey) || imguiKey == ImGuiKey.Escape || imguiKey == ImGuiKey.Tab || imguiKey == ImGuiKey.T;
    }

    /** Whether an {@code ImGuiKey} presses the control that has the focus. */
    static boolean activates(int imguiKey) {
        return imguiKey == ImGuiKey.Enter || imguiKey == ImGuiKey.KeypadEnter || imguiKey == ImGuiKey.Space;
    }

    /** The modifier bit that a key stands for, or 0. */
    static int modifier(int key) {
        return switch (key) {
            case GLFW_KEY_LEFT_SHIFT, GLFW_KEY_RIGHT_SHIFT -> KeyClaims.SHIFT;
            case GLFW_KEY_LEFT_CONTROL, GLFW_KEY_RIGHT_CONTROL -> KeyClaims.CTRL;
            case GLFW_KEY_LEFT_ALT, GLFW_KEY_RIGHT_ALT -> KeyClaims.ALT;
            case GLFW_KEY_LEFT_SUPER, GLFW_KEY_RIGHT_SUPER -> KeyClaims.SUPER;
            default -> 0;
        };
    }

    /** Digits keep their position, since French keyboards shift them; so do the keys of non-Latin layouts. */
    private static int byLayout(int key, int scancode) {
        if (!isLetterOrPunctuation(key)) {
            return key;
        }
        // On Wayland, GLFW reports an error for a key with no name, such as a dead key.
        String name = GlfwErrors.ignoredIn(() -> glfwGetKeyName(key, scancode));
        // GLFW's constant for a printable key is its upper-case ASCII code.
        int printed = name == null || name.length() != 1 ? key : Character.toUpperCase(name.charAt(0));
        return isLetterOrPunctuation(printed) ? printed : key;
    }

    private static boolean isLetterOrPunctuation(int key) {
        return (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) || (key > 0 && PUNCTUATION.indexOf(key) >= 0);
    }

    private static int byPosition(int key) {
        if (key >= GLFW_KEY_A && key <= GLFW_KEY_Z) {
            return ImGuiKey.A + key - GLFW_KEY_A;
        } else if (key >= GLFW_KEY_0 && key <= GLFW_KEY_9) {
            return ImGuiKey._0 + key - GLFW_KEY_0;
        } else if (key >= GLFW_KEY_F1 && key <= GLFW_KEY_F12) {
            return ImGuiKey.F1 + key - GLFW_KEY_F1;
        } else if (key >= GLFW_KEY_KP_0 && key <= GLFW_KEY_KP_EQUAL) {
            return ImGuiKey.Keypad0 + key - GLFW_KEY_KP_0;
        } else if (isLetterOrPunctuation(key)) {
            return ImGuiKey.Apostrophe + PUNCTUATION.indexOf(key);
        }
        return switch (key) {
            case GLFW_KEY_TAB -> ImGuiKey.Tab;
            case GLFW_KEY_LEFT -> ImGuiKey.LeftArrow;
            case GLFW_KEY_RIGHT -> ImGuiKey.RightArrow;
            case GLFW_KEY_UP -> ImGuiKey.UpArrow;
            case GLFW_KEY_DOWN -> ImGuiKey.DownArrow;
            case GLFW_KEY_PAGE_UP -> ImGuiKey.PageUp;
            case GLFW_KEY_PAGE_DOWN -> ImGuiKey.PageDown;
            case GLFW_KEY_HOME -> ImGuiKey.Home;
            case GLFW_KEY_END -> ImGuiKey.End;
            case GLFW_KEY_INSERT -> ImGuiKey.Insert;
            case GLFW_KEY_DELETE -> ImGuiKey.Delete;
            case GLFW_KEY_BACKSPACE -> ImGuiKey.Backspace;
            case GLFW_KEY_SPACE -> ImGuiKey.Space;
            case GLFW_KEY_ENTER -> ImGuiKey.Enter;
            case GLFW_KEY_ESCAPE -> ImGuiKey.Escape;
            case GLFW_KEY_MENU -> ImGuiKey.Menu;
            case GLFW_KEY_CAPS_LOCK -> ImGuiKey.CapsLock;
            case GLFW_KEY_SCROLL_LOCK -> ImGuiKey.ScrollLock;
            case GLFW_KEY_NUM_LOCK -> ImGuiKey.NumLock;
            case GLFW_KEY_PRINT_SCREEN -> ImGuiKey.PrintScreen;
            case GLFW_KEY_PAUSE -> ImGuiKey.Pause;
            default -> ImGuiKey.None;
        };
    }
}
