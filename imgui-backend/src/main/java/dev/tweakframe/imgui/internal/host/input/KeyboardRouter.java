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
    static final int MODIFIERS = SHIFT | CTRL | ALT | SUPER;

    /** What a key was pressed for. */
    private enum Use {
        /** No key is down, so a character comes from an input method. */
        NONE,
        HOST,
        TYPING,
        /** A shortcut of the overlay. Its character goes to nobody. */
        SHORTCUT
    }

    /** A key of the overlay that is down, with the key that ImGui was given for it, or none. */
    private record HeldKey(int imguiKey, Use use, boolean getsRelease) {}

    private final DisplaySettings display;
    private final KeyClaims claims;
    private final EventQueue queue;
    private final InputCapture capture;
    private final CursorMode cursor;
    private final Clipboard clipboard;
    private final BooleanSupplier listening;
    private final Map<Integer, HeldKey> held = new ConcurrentHashMap<>();

    private volatile boolean anyHeld;
    private Use lastUse = Use.NONE;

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

    /** What tells one key from another, also among those that GLFW has no constant for. */
    static int idOf(int key, int scancode) {
        return key == GLFW_KEY_UNKNOWN ? GLFW_KEY_LAST + 1 + scancode : key;
    }

    /** The modifiers after an event. X11 reports them as they were before it. */
    static int modifiersAfter(int key, int action, int mods) {
        int own = KeyMap.modifier(key);
        return (action == GLFW_RELEASE ? mods & ~own : mods | own) & MODIFIERS;
    }

    /** Safe from any thread. A held key counts, or a program that polls would see the Escape that ended an edit. */
    boolean wanted() {
        return takesAll() || anyHeld;
    }

    /** Whether the overlay takes every key. Safe from any thread. */
    boolean takesAll() {
        return (capture.typing() || capture.modal()) && listening.getAsBoolean();
    }

    /** Whether a click in the scene would take some keys away from the overlay. */
    boolean overlayHasFocus() {
        return takesAll() || claims.claims(ImGuiKey.Tab, 0);
    }

    /** Returns whether the overlay used the event. */
    boolean key(int key, int scancode, int action, int mods) {
        int id = idOf(key, scancode);
        boolean used = held.containsKey(id);
        if (action == GLFW_RELEASE) {
            release(id);
        } else if (action == GLFW_PRESS) {
            release(id); // Its last release may never have been reported.
            Use use = press(id, key, scancode, modifiersAfter(key, action, mods));
            used = use != Use.HOST;
            lastUse = key == GLFW_KEY_CAPS_LOCK ? Use.NONE : use;
        } else {
            HeldKey repeated = held.get(id);
            lastUse = repeated == null ? Use.HOST : repeated.use;
        }
        anyHeld = !held.isEmpty() && held.values().stream().anyMatch(HeldKey::getsRelease);
        return used;
    }

    /** Whether a character would go by who has the keyboard, and not with the key that typed it. */
    boolean characterNeedsFocus() {
        return lastUse == Use.NONE;
    }

    boolean usesCharacter() {
        return lastUse == Use.NONE ? takesAll() : lastUse != Use.HOST;
    }

    boolean character(int codePoint) {
        boolean used = usesCharacter();
        if (used && lastUse != Use.SHORTCUT && takesAll()) {
            queue.text(codePoint);
        }
        return used;
    }

    private Use press(int id, int key, int scancode, int modifiers) {
        boolean typing = listening.getAsBoolean() && capture.typing();
        boolean text = typing && KeyMap.printable(key) && (modifiers & ~SHIFT) == 0;
        // macOS reports Caps Lock as down for as long as it is on. And when a window loses the focus, GLFW releases
        // only the keys that it knows.
        boolean getsRelease = key != GLFW_KEY_CAPS_LOCK && key != GLFW_KEY_UNKNOWN;
        if (display.togglesOn(key) && !text) {
            held.put(id, new HeldKey(ImGuiKey.None, Use.SHORTCUT, getsRelease));
            display.visible(!display.isVisible());
            return Use.SHORTCUT;
        }
        if (!listening.getAsBoolean()) {
            return Use.HOST;
        }
        // A typed letter needs only its character. As a key too, it would take one more frame.
        int imguiKey = text || !getsRelease ? ImGuiKey.None : KeyMap.toImGui(key, scancode);
        if (!takesAll() && !isClaimed(imguiKey, modifiers)) {
            return Use.HOST;
        }
        Use use = typing ? Use.TYPING : Use.SHORTCUT;
        held.put(id, new HeldKey(imguiKey, use, getsRelease));
        if (imguiKey != ImGuiKey.None) {
            boolean movesFocus = !typing || KeyMap.endsTyping(imguiKey);
            if (imguiKey == ImGuiKey.V || imguiKey == ImGuiKey.Insert || KeyMap.activates(imguiKey)) {
                clipboard.fetch();
            }
            queue.press(imguiKey, modifiers, movesFocus);
        }
        return use;
    }

    private boolean isClaimed(int imguiKey, int modifiers) {
        // A dialog that opens has the focus, and in mouse-look no click can take that away. So there the program keeps
        // these keys, unless the user has asked for the focus.
        boolean followsFocus = imguiKey == ImGuiKey.Escape
                || imguiKey == ImGuiKey.Tab
                || imguiKey == ImGuiKey.F6
                || imguiKey == ImGuiKey.F10;
        boolean withheld = followsFocus && (modifiers & ~SHIFT) == 0 && cursor.captured() && !claims.isNavigating();
        return imguiKey != ImGuiKey.None && !withheld && claims.claims(imguiKey, modifiers);
    }

    private void release(int id) {
        lastUse = Use.NONE;
        HeldKey released = held.remove(id);
        if (released != null && released.imguiKey != ImGuiKey.None) {
            queue.release(released.imguiKey);
        }
    }
}
