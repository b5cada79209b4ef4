package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.MenuStrip;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.menu.MenuModel;
import dev.tweakframe.internal.menu.design.Shortcut;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiStyleVar;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The main menu bar: the program's menus, the Tools menu and the status line. Menus that do not fit go under More. */
final class MenuBarView {
    /** An item with the strings that ImGui is given for it, made once. */
    private record Shown(MenuModel.Item item, String name, String shortcut, List<Shown> children) {
        static List<Shown> of(List<MenuModel.Item> items) {
            List<Shown> shown = new ArrayList<>();
            for (MenuModel.Item item : items) {
                Shortcut shortcut = item.entry().shortcut();
                String name = TextPainter.label(item.entry().label(), "tweakframe item " + shown.size());
                shown.add(new Shown(
                        item, name, shortcut == null ? "" : Shortcuts.describe(shortcut), of(item.children())));
            }
            return shown;
        }
    }

    private final Ui ui;
    private final List<OverlayPart> tools;
    private final MenuStrip strip;
    private @Nullable MenuModel model;
    private List<Shown> menus = List.of();
    private List<MenuModel.Item> withShortcut = List.of();

    MenuBarView(Ui ui, List<OverlayPart> tools) {
        this.ui = ui;
        this.tools = tools;
        strip = new MenuStrip(ui);
    }

    void draw() {
        MenuModel current = ui.workspace().menu();
        if (current != model) {
            model = current;
            menus = Shown.of(current.menus());
            withShortcut = current.all().stream()
                    .filter(item -> item.entry().shortcut() != null)
                    .toList();
        }
        for (int i = 0; i < withShortcut.size(); i++) {
            MenuModel.Item item = withShortcut.get(i);
            if (item.isEnabled()
                    && ui.keys.pressed(Objects.requireNonNull(item.entry().shortcut()))) {
                ui.later(item::click);
            }
        }
        ImGui.pushStyleVar(ImGuiStyleVar.FramePadding, ui.theme.px(6), ui.theme.px(5));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 0);
        ImGui.pushStyleColor(ImGuiCol.WindowBg, 0); // The bar covers all of it.
        boolean shown = ImGui.beginMainMenuBar();
        ImGui.popStyleColor();
        ImGui.popStyleVar(2);
        if (shown) {
            try {
                content();
            } finally {
                ImGui.endMainMenuBar();
            }
        }
    }

    private void content() {
        float x = ImGui.getWindowPosX();
        float y = ImGui.getWindowPosY();
        float right = x + ImGui.getWindowWidth();
        ui.placer.resize(
                x, y + ImGui.getWindowHeight(), right, y + ImGui.getIO().getDisplaySizeY());
        strip.begin();
        try {
            drawMenus(countThatFit(right - x - ui.theme.padding() - OverlayParts.leastBarWidth(tools)));
        } finally {
            strip.end();
        }
        for (int i = 0; i < tools.size(); i++) {
            tools.get(i).bar();
        }
        String status = ui.workspace().status();
        if (!status.isEmpty()) {
            float room = Math.min(ui.text.width(status), right - ImGui.getCursorScreenPosX() - 2 * ui.theme.padding());
            ui.text.fitted(status, right - ui.theme.padding() - room, y + ui.theme.px(2), room, Theme.LABEL);
        }
    }

    /** How many of the program's menus have room on the bar beside Tools, and beside More if that is needed. */
    private int countThatFit(float width) {
        float room = width - strip.widthOf("Tools");
        int besideMore = 0;
        for (int i = 0; i < menus.size(); i++) {
            room -= strip.widthOf(menus.get(i).item.entry().label());
            besideMore = room >= strip.widthOf("More") ? i + 1 : besideMore;
        }
        return room >= 0 ? menus.size() : besideMore;
    }

    private void drawMenus(int onBar) {
        drawItems(menus, 0, onBar);
        if (onBar < menus.size() && strip.beginMenu("More", "More###tweakframe more", true)) {
            drawItems(menus, onBar, menus.size());
            strip.endMenu();
        }
        if (strip.beginMenu("Tools", "Tools###tweakframe tools", true)) {
            try {
                drawToolItems();
            } finally {
                strip.endMenu();
            }
        }
    }

    private void drawToolItems() {
        for (int i = 0; i < tools.size(); i++) {
            ui.menuSection();
            tools.get(i).menu();
        }
    }

    private void drawItems(List<Shown> items, int from, int to) {
        for (int i = from; i < to; i++) {
            Shown shown = items.get(i);
            MenuModel.Item item = shown.item;
            String label = item.entry().label();
            switch (item.entry().kind()) {
                case SEPARATOR -> ImGui.separator();
                case ITEM -> {
                    if (ui.menuItem(label, shown.name, shown.shortcut, item.isTicked(), item.isEnabled())) {
                        ui.later(item::click);
                    }
                }
                case MENU -> {
                    if (strip.beginMenu(label, shown.name, item.isEnabled())) {
                        drawItems(shown.children, 0, shown.children.size());
                        strip.endMenu();
                    }
                }
            }
        }
    }
}
