package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;

/** ImGui's menu items, as stops for the keyboard focus. */
final class MenuItems {
    private final Ui ui;
    private boolean separatorDue;

    MenuItems(Ui ui) {
        this.ui = ui;
    }

    void enterWindow() {
        separatorDue = false;
    }

    void beginSection() {
        separatorDue = ImGui.getCursorPosY() > ImGui.getCursorStartPosY() + ImGui.getScrollY();
    }

    boolean draw(String label, String name, String shortcut, boolean ticked, boolean enabled) {
        if (separatorDue) {
            separatorDue = false;
            ImGui.separator();
        }
        boolean pressed = enabled && stop(name);
        boolean clicked = ImGui.menuItem(name, shortcut, ticked, enabled);
        ui.probeItem(label, !enabled ? Theme.DIM : ticked ? Theme.ACCENT : Theme.TEXT, true);
        if (pressed) {
            ImGui.closeCurrentPopup();
            ui.windowFocus.leaveMenuBar();
        }
        return clicked || pressed;
    }

    /** Announces the item that is drawn next as a stop, and returns whether Enter or Space has pressed it. */
    boolean stop(String name) {
        if (ui.focus.stopCount() < 0) {
            return false;
        }
        Theme theme = ui.theme;
        int id = ImGui.getID(name);
        float x = ImGui.getCursorScreenPosX() - theme.gap();
        float y = ImGui.getCursorScreenPosY() - theme.px(3);
        float top = ImGui.getWindowPosY();
        if (ui.focus.hasArrivedAt(id) && (y < top || y + theme.frame() > top + ImGui.getWindowHeight())) {
            ImGui.setScrollFromPosY(y - top);
        }
        return ui.focus.stop(id, x, y, ImGui.getContentRegionAvailX() + 2 * theme.gap(), theme.frame(), true);
    }
}
