package dev.tweakframe.imgui.internal.view;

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

/** The main menu bar: the program's menus, the overlay's tools and the status line. */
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

    private @Nullable MenuModel model;
    private List<Shown> menus = List.of();
    private List<MenuModel.Item> withShortcut = List.of();

    MenuBarView(Ui ui, List<OverlayPart> tools) {
        this.ui = ui;
        this.tools = tools;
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
        ui.enterWindow("menu bar");
        items(menus, "menu bar");
        if (beginMenu("Tools", "Tools###tweakframe tools", true)) {
            try {
                toolItems();
            } finally {
                endMenu("menu bar");
            }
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

    private void toolItems() {
        for (int i = 0; i < tools.size(); i++) {
            if (i > 0) {
                ImGui.separator();
            }
            tools.get(i).menu();
        }
    }

    private void items(List<Shown> items, String window) {
        for (int i = 0; i < items.size(); i++) {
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
                    if (beginMenu(label, shown.name, item.isEnabled())) {
                        items(shown.children, "popup");
                        endMenu(window);
                    }
                }
            }
        }
    }

    private boolean beginMenu(String label, String name, boolean enabled) {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        boolean open = ImGui.beginMenu(name, enabled);
        ui.probeText(label, enabled ? Theme.TEXT : Theme.DIM, x, y);
        if (open) {
            ui.enterWindow("popup");
            if (ui.keys.pressed(Shortcuts.ESCAPE)) {
                ImGui.closeCurrentPopup();
            }
        }
        return open;
    }

    private void endMenu(String window) {
        ImGui.endMenu();
        ui.enterWindow(window);
    }
}
