package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.widget.FocusScope.Layer;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiStyleVar;
import java.util.ArrayList;
import java.util.List;

/**
 * ImGui's menus on the menu bar, with the keyboard added. Down or Enter opens a menu and Right a submenu. Left closes a
 * submenu, and otherwise Left and Right go to the neighbouring menu.
 */
public final class MenuStrip {
    private static final int NONE = -1;

    /** The bar itself at depth 0, or one of the menus that are open. */
    private static final class Level {
        final FocusScope scope = new FocusScope();

        /** The id of the menu that was open at this depth in the last frame, and the one in this frame, or 0. */
        int lastOpenId;

        int openId;
    }

    private final Ui ui;
    private final List<Level> levels = new ArrayList<>(List.of(new Level()));
    private int depth;

    // Among the enabled menus on the bar: how many there are, how many this frame has drawn, and which is to open.
    private int count;
    private int drawn;
    private int toOpen = NONE;
    private int toOpenNext = NONE;

    private int depthToClose = NONE;
    private int depthToCloseNext = NONE;
    private boolean mouseHidden;

    public MenuStrip(Ui ui) {
        this.ui = ui;
    }

    /** The room that a menu takes on the bar. */
    public float widthOf(String label) {
        return ui.text.width(label) + 2 * ui.theme.px(8);
    }

    /** Call this inside ImGui's menu bar, before the menus. */
    public void begin() {
        boolean anyOpen = levels.size() > 1 && levels.get(1).openId != 0;
        for (int i = 0; i < levels.size(); i++) {
            levels.get(i).lastOpenId = levels.get(i).openId;
            levels.get(i).openId = 0;
        }
        depth = 0;
        drawn = 0;
        toOpen = toOpenNext;
        toOpenNext = NONE;
        depthToClose = depthToCloseNext;
        depthToCloseNext = NONE;
        // ImGui opens whichever menu the pointer is over, and closes the others.
        mouseHidden = anyOpen && ui.windowFocus.ignoresMouse();
        if (mouseHidden) {
            placeMouse(-Float.MAX_VALUE, -Float.MAX_VALUE);
        }
        enterLevel();
    }

    /** Call this after the menus. What the bar draws next is in its scope too. */
    public void end() {
        count = drawn;
        if (mouseHidden) {
            placeMouse(ui.mouseX(), ui.mouseY());
        }
        if (ui.windowFocus.isInMenuBar() && !ui.popup.isOpen() && ui.keys.pressed(Shortcuts.ESCAPE)) {
            ui.windowFocus.leaveMenuBar();
        }
    }

    /** {@code name} is made by {@link TextPainter#label}. If this returns true, call {@link #endMenu()}. */
    public boolean beginMenu(String label, String name, boolean enabled) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        if (enabled && isOpenedByKey(label, name, x)) {
            ImGui.openPopup(name);
        }
        // ImGui can close a single submenu only by finding it disabled, so it is for one frame, without looking so.
        boolean closing = depthToClose == depth + 1 && enabled;
        if (closing) {
            ImGui.pushStyleVar(ImGuiStyleVar.DisabledAlpha, 1);
        }
        if (depth == 0) {
            // A higher menu would cover the bar, and the click that opens it would end on one of its items.
            ImGui.setNextWindowSizeConstraints(
                    0, 0, Float.MAX_VALUE, Math.max(1, ui.popup.maxHeight() + ui.theme.padding()));
        }
        boolean open = ImGui.beginMenu(name, enabled && !closing);
        if (closing) {
            ImGui.popStyleVar();
        }
        ui.probeText(label, enabled ? Theme.TEXT : Theme.DIM, x, y);
        if (open) {
            enterMenu(name.hashCode() | 1);
        }
        return open;
    }

    private boolean isOpenedByKey(String label, String name, float x) {
        if (depth > 0) {
            return ui.menuItems.stop(name)
                    || (ui.focus.stopCount() >= 0 && ui.focus.take(ImGui.getID(name), FocusMove.RIGHT));
        }
        boolean asked = drawn++ == toOpen;
        if (!asked && ui.focus.stopCount() < 0) {
            return false;
        }
        int id = ImGui.getID(name);
        if (asked) {
            ui.focus.moveTo(id);
        }
        float top = ImGui.getWindowPosY() + ui.theme.px(2);
        return ui.focus.stop(id, x - ui.theme.gap(), top, widthOf(label), ui.theme.frame(), true)
                || ui.focus.take(id, FocusMove.DOWN)
                || asked;
    }

    private void enterMenu(int menuId) {
        if (++depth == levels.size()) {
            levels.add(new Level());
        }
        Level level = levels.get(depth);
        level.openId = menuId;
        if (menuId != level.lastOpenId) {
            level.scope.reset();
        }
        enterLevel();
        if (ui.keys.pressed(Shortcuts.ESCAPE)) {
            ImGui.closeCurrentPopup();
        }
    }

    public void endMenu() {
        if (ui.focus.take(FocusMove.RIGHT)) {
            toOpenNext = Math.floorMod(drawn, Math.max(1, count));
        } else if (ui.focus.take(FocusMove.LEFT)) {
            toOpenNext = depth == 1 ? Math.floorMod(drawn - 2, Math.max(1, count)) : NONE;
            depthToCloseNext = depth == 1 ? NONE : depth;
        }
        if (toOpenNext != NONE || depthToCloseNext != NONE) {
            ui.focus.expectAnotherFrame();
        }
        ImGui.endMenu();
        depth--;
        enterLevel();
    }

    /** A parent menu offers itself for the keys only as it is first entered, so that its submenu wins. */
    private void enterLevel() {
        ui.enterWindow(depth == 0 ? "menu bar" : "popup");
        boolean childOpen = depth + 1 < levels.size() && levels.get(depth + 1).openId != 0;
        Layer bar = ui.windowFocus.isInMenuBar() ? Layer.MENU_BAR : Layer.NONE;
        ui.focus.enter(levels.get(depth).scope, childOpen ? Layer.NONE : depth == 0 ? bar : Layer.POPUP);
    }

    private static void placeMouse(float x, float y) {
        ImGuiIO io = ImGui.getIO();
        io.setMousePos(x, y);
        imgui.internal.ImGui.updateHoveredWindowAndCaptureFlags();
    }
}
