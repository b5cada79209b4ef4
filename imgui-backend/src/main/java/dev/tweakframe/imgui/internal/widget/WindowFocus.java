package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.widget.FocusScope.Layer;
import dev.tweakframe.internal.menu.design.Shortcut;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which window, popup or menu gets the keys, and whether the user is navigating: moving through the overlay with the
 * keyboard. That begins with Tab or {@link #TOGGLE}, and ends with a click, with {@link #TOGGLE}, or with the last window.
 * A click on a dialog alone does not begin it, so one can drag a slider and go on playing with the arrows.
 */
public final class WindowFocus {
    /** Moves the focus between the program and the overlay. */
    public static final Shortcut TOGGLE = Shortcut.parse("Ctrl+T");

    private static final Shortcut NEXT_WINDOW = Shortcut.parse("F6");
    private static final Shortcut PREVIOUS_WINDOW = Shortcut.parse("Shift+F6");
    private static final Shortcut MENU_BAR = Shortcut.parse("F10");

    /** When a window closes, ImGui takes up to this many frames to give the focus to the next. */
    private static final int FRAMES_BETWEEN_WINDOWS = 3;

    private final Ui ui;
    private @Nullable FocusScope active;
    private Layer activeLayer = Layer.NONE;

    // The best of the scopes that this frame has drawn so far. It will be the active one of the next frame.
    private @Nullable FocusScope next;
    private Layer nextLayer = Layer.NONE;

    private @Nullable Window lastWindow;
    private boolean navigating;
    private boolean inMenuBar;
    private boolean usedMouseLast;
    private boolean mouseMovedSinceKey;
    private int framesWithoutScope;

    WindowFocus(Ui ui) {
        this.ui = ui;
    }

    public boolean isNavigating() {
        return navigating;
    }

    /** Whether the pointer only lies where it was left, so that what it hovers must not fight the keys. */
    public boolean ignoresMouse() {
        return navigating && !mouseMovedSinceKey;
    }

    /** Whether the keys go to the menu bar. ImGui itself never leaves the focus there. */
    public boolean isInMenuBar() {
        return inMenuBar;
    }

    public void leaveMenuBar() {
        inMenuBar = false;
    }

    /** Gives the focus to the window that had it last, or else to the first window or the menu bar. */
    public void enterOverlay() {
        navigate();
        List<Window> windows = ui.placer.windows();
        if (windows.isEmpty()) {
            inMenuBar = true;
        } else if (nextLayer == Layer.NONE || nextLayer == Layer.WINDOW) {
            (lastWindow != null && windows.contains(lastWindow) ? lastWindow : windows.get(0)).raise();
        }
    }

    @Nullable
    FocusScope active() {
        return active;
    }

    /** Whether a scope that this frame has drawn has the focus. */
    boolean anyHasFocus() {
        return next != null;
    }

    boolean isInPopup() {
        return activeLayer == Layer.POPUP || activeLayer == Layer.MODAL;
    }

    boolean isModalOpen() {
        return nextLayer == Layer.MODAL;
    }

    void navigate() {
        navigating = true;
        usedMouseLast = false;
        mouseMovedSinceKey = false;
        framesWithoutScope = 0;
    }

    void navigateUnlessByMouse() {
        if (!usedMouseLast) {
            navigate();
        }
    }

    void offer(FocusScope scope, Layer layer) {
        if (layer != Layer.NONE && layer.compareTo(nextLayer) >= 0) {
            next = scope;
            nextLayer = layer;
        }
    }

    void noteFocused(Window window) {
        lastWindow = window;
    }

    void forget(Window window) {
        lastWindow = lastWindow == window ? null : lastWindow;
    }

    void beginFrame() {
        active = next;
        activeLayer = nextLayer;
        next = null;
        nextLayer = Layer.NONE;
        mouseMovedSinceKey |= ui.hasMouseMoved();
        if (ui.keys.takeRequestToGiveUpFocus()) {
            leaveOverlay();
        }
        if (ui.wasMousePressed()) {
            usedMouseLast = true;
            navigating = false;
            inMenuBar = false;
        } else if (activeLayer == Layer.POPUP && Shortcuts.isEnterPressed()) {
            usedMouseLast = false;
        }
    }

    /** Answers the keys that lead to another window. Returns whether the focus is on its way to one. */
    boolean endFrame() {
        boolean switched = readKeys();
        framesWithoutScope = next == null ? Math.min(framesWithoutScope, FRAMES_BETWEEN_WINDOWS) + 1 : 0;
        navigating &= framesWithoutScope <= FRAMES_BETWEEN_WINDOWS;
        return navigating && (switched || next == null || next != active);
    }

    private boolean readKeys() {
        boolean typing = ui.isTyping();
        boolean toggled = typing
                ? ui.keys.isCommandDown() && ImGui.isKeyPressed(ImGuiKey.T, false) && !isModalOpen()
                : ui.keys.pressed(TOGGLE);
        if (toggled && (navigating || typing)) {
            leaveOverlay();
        } else if (toggled) {
            enterOverlay();
        } else if (next == null || isInPopup()) {
            return false;
        } else if (ui.keys.pressed(MENU_BAR)) {
            inMenuBar = !inMenuBar;
            navigate();
        } else if (ui.keys.pressed(NEXT_WINDOW)) {
            cycle(1);
        } else if (ui.keys.pressed(PREVIOUS_WINDOW)) {
            cycle(-1);
        } else {
            return false;
        }
        return true;
    }

    /** Goes round the windows in the order in which they were opened, and the menu bar after them. */
    private void cycle(int direction) {
        List<Window> windows = ui.placer.windows();
        int from = inMenuBar || lastWindow == null ? windows.size() : windows.indexOf(lastWindow);
        int to = Math.floorMod(from + direction, windows.size() + 1);
        inMenuBar = to == windows.size();
        if (!inMenuBar) {
            windows.get(to).raise();
        }
        navigate();
    }

    private void leaveOverlay() {
        navigating = false;
        inMenuBar = false;
        ui.entry.finish();
        ImGui.setWindowFocus(null);
        next = null;
        nextLayer = Layer.NONE;
    }
}
