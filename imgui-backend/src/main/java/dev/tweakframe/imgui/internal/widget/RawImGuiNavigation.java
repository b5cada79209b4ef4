package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiConfigFlags;
import imgui.flag.ImGuiKey;
import org.jspecify.annotations.Nullable;

/**
 * Lets the keyboard into what the program draws with raw ImGui, whose widgets {@link Focus} knows nothing of. The whole
 * area is one stop. Enter there turns on ImGui's own navigation in that window, and Escape turns it off again.
 */
public final class RawImGuiNavigation {
    private final Ui ui;
    private @Nullable FocusScope scope;
    private boolean wasEnabled;
    private boolean itemWasActive;
    private boolean pressingDown;

    RawImGuiNavigation(Ui ui) {
        this.ui = ui;
    }

    /** Announces an area of raw ImGui as a stop. */
    public void area(int id, float x, float y, float width, float height) {
        if (ui.focus.stop(id, x, y, width, height, true)) {
            ImGuiIO io = ImGui.getIO();
            scope = ui.windowFocus.active();
            wasEnabled = io.hasConfigFlags(ImGuiConfigFlags.NavEnableKeyboard);
            io.addConfigFlags(ImGuiConfigFlags.NavEnableKeyboard);
            // ImGui shows its focus only once an arrow has been pressed.
            pressingDown = true;
        }
    }

    boolean isOn() {
        return scope != null;
    }

    boolean isIn(FocusScope window) {
        return scope == window;
    }

    void beginFrame() {
        if (scope == null && !pressingDown) {
            return;
        }
        boolean down = pressingDown && !ImGui.isKeyDown(ImGuiKey.DownArrow);
        if (pressingDown) {
            ImGui.getIO().addKeyEvent(ImGuiKey.DownArrow, down);
            pressingDown = down;
        }
        // An Escape that ends the editing of a widget does only that.
        boolean escaped = ui.keys.pressed(Shortcuts.ESCAPE) && !itemWasActive;
        itemWasActive = ImGui.isAnyItemActive();
        if (scope != null && (escaped || scope != ui.windowFocus.active() || !ui.windowFocus.isNavigating())) {
            scope = null;
            if (!wasEnabled) {
                ImGui.getIO().removeConfigFlags(ImGuiConfigFlags.NavEnableKeyboard);
            }
        }
    }
}
