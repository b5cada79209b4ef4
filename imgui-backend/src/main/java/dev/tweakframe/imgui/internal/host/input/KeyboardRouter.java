package dev.tweakframe.imgui.internal.host.input;

import static dev.tweakframe.imgui.internal.host.input.KeyClaims.*;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import imgui.flag.ImGuiKey;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** Routes the keyboard. Whoever gets a press gets its repeats, the characters they type, and its release. */
final class KeyboardRouter {
    private static final int MODIFIERS = SHIFT | CTRL | ALT | SUPER;

    /** Whose key was last pressed, if it is still down. Characters with no key come from an input method. */
    private enum KeyOwner {
        NOBODY,
        HOST,
        OVERLAY,
        TOGGLE
    }

    private final DisplaySettings display;
    private final KeyClaims claims;
    private final EventQueue queue;
    private final InputCapture capture;
    private final CursorMode cursor;
    private final Clipboard clipboard;
    private final BooleanSupplier listening;

    /** The overlay's keys that are down, each with the key that ImGui was given for it, or none. */
    private final Map<Integer, Integer> held = new ConcurrentHashMap<>();

    private KeyOwner lastKeyOwner = KeyOwner.NOBODY;

    KeyboardRouter(
            DisplaySettings display,
            KeyClaims claims,
            EventQueue queue,
            InputCapture capture,
            CursorMode cursor,
            Clipboard clipboard,
            BooleanSupplier listening) {
        this.display = display;
        this.claims = claims;
        this.queue = queue;
        this.capture = capture;
        this.cursor = cursor;
        this.clipboard = clipboard;
        this.listening = listening;
    }

    /** Safe from any thread. A held key counts, or a program that polls would see the Escape that ended an edit. */
    boolean wanted() {
        return takesAll() || !held.isEmpty();
    }

    boolean key(int key, int scancode, int action, int mods) {
        // X11 reports the modifiers as they were before the event.
        int own = KeyMap.modifier(key);
        int modifiers = (action == GLFW_RELEASE ? mods & ~own : mods | own) & MODIFIERS;
        queue.modifiers(modifiers);
        int id = key == GLFW_KEY_UNKNOWN ? -scancode : key;
        if (action == GLFW_RELEASE) {
            return release(id);
        }
        if (action == GLFW_PRESS) {
            lastKeyOwner = press(id, key, scancode, modifiers);
        } else if (lastKeyOwner != KeyOwner.TOGGLE) {
            lastKeyOwner = held.containsKey(id) ? KeyOwner.OVERLAY : KeyOwner.HOST;
        }
        return held.containsKey(id);
    }

    /** A click tells the modifiers too, which may have changed while another window had the focus. */
    void modifiers(int mods) {
        queue.modifiers(mods & MODIFIERS);
    }

    boolean usesCharacter() {
        return lastKeyOwner == KeyOwner.NOBODY ? takesAll() : lastKeyOwner != KeyOwner.HOST;
    }

    boolean character(int codePoint) {
        boolean used = usesCharacter();
        if (used && lastKeyOwner != KeyOwner.TOGGLE && takesAll()) {
            queue.text(codePoint);
        }
        return used;
    }

    private KeyOwner press(int id, int key, int scancode, int modifiers) {
        boolean typing = listening.getAsBoolean() && capture.typing();
        boolean text = typing && KeyMap.printable(key) && (modifiers & ~SHIFT) == 0;
        if (display.togglesOn(key) && !text) {
            held.put(id, ImGuiKey.None);
            display.visible(!display.isVisible());
            return KeyOwner.TOGGLE;
        }
        if (!listening.getAsBoolean()) {
            return KeyOwner.HOST;
        }
        // A typed letter needs only its character. As a key too, it would take two more frames.
        int imguiKey = text ? ImGuiKey.None : KeyMap.toImGui(key, scancode);
        if (!takesAll() && !isClaimed(imguiKey, modifiers)) {
            return KeyOwner.HOST;
        }
        held.put(id, imguiKey);
        if (imguiKey == ImGuiKey.V || imguiKey == ImGuiKey.Insert) {
            clipboard.fetch();
        }
        if (imguiKey != ImGuiKey.None) {
            queue.key(imguiKey, true);
        }
        return KeyOwner.OVERLAY;
    }

    private boolean isClaimed(int imguiKey, int modifiers) {
        // A dialog that opens has the focus, and in mouse-look no click can take that away.
        boolean followsFocus = modifiers == 0 && (imguiKey == ImGuiKey.Escape || imguiKey == ImGuiKey.Tab);
        return imguiKey != ImGuiKey.None && !(followsFocus && cursor.captured()) && claims.claims(imguiKey, modifiers);
    }

    private boolean release(int id) {
        lastKeyOwner = KeyOwner.NOBODY;
        Integer imguiKey = held.remove(id);
        if (imguiKey != null && imguiKey != ImGuiKey.None) {
            queue.key(imguiKey, false);
        }
        return imguiKey != null;
    }

    private boolean takesAll() {
        return (capture.typing() || capture.modal()) && listening.getAsBoolean();
    }
}
