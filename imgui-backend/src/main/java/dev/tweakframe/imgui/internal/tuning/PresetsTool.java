package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.preset.AbComparison;
import dev.tweakframe.internal.preset.PresetFolder;
import java.util.List;

/** The Changes and Presets windows, and the switch between two sets of tweaks. */
public final class PresetsTool implements OverlayPart {
    private static final Shortcut SWITCH = Shortcut.parse("Ctrl+B");

    private final Ui ui;
    private final AbComparison comparison;
    private final PresetFolder presetFolder;
    private final ChangesWindow changes;
    private final ToolWindow window;
    private final TextBox name;
    private final ListBox list;
    private final int id = Ui.newId();
    private final Runnable content = this::content;
    private List<String> names = List.of();
    private String selected = "";
    private boolean wasOpen;

    public PresetsTool(Ui ui) {
        this.ui = ui;
        comparison = ui.workspace().comparison();
        presetFolder = ui.workspace().presets().presetFolder();
        changes = new ChangesWindow(ui);
        window = new ToolWindow(ui, "Presets");
        ui.commands.put("Switch between sets A and B", comparison::flip);
        name = new TextBox(ui, "Name");
        list = new ListBox(ui, (index, x, y, width) -> ui.text.fitted(names.get(index), x, y, width, Theme.TEXT));
    }

    @Override
    public void menu() {
        changes.menuItem();
        window.menuItem();
        String other = comparison.isOnB() ? "Switch to set A" : "Switch to set B";
        if (ui.menuItem(other, other, Shortcuts.describe(SWITCH), false, true)) {
            ui.later(comparison::flip);
        }
    }

    @Override
    public void draw() {
        if (comparison.hasAnythingToCompare() && ui.keys.pressed(SWITCH)) {
            ui.later(comparison::flip);
        }
        changes.draw();
        if (window.isOpen() && !wasOpen) {
            presetFolder.refresh();
        }
        wasOpen = window.isOpen();
        window.draw(ui.theme.px(280), 9 * ui.theme.line(), content);
    }

    private void content() {
        Window area = window.window();
        float x = area.left();
        float y = area.top();
        float width = area.innerWidth();
        float line = ui.theme.line();
        float button = ui.theme.px(64);
        float gap = ui.theme.gap();
        name.draw(x, y, width - button - gap);
        if (ui.painter.button(
                        Ui.partOf(id, 0),
                        "Save",
                        x + width - button,
                        y,
                        button,
                        Theme.ACCENT_DEEP,
                        !name.text().isBlank())
                || name.wasEntered()) {
            String typed = name.text();
            selected = typed.strip();
            ui.later(() -> presetFolder.save(typed));
        }
        float bottom = y + area.innerHeight() - ui.theme.frame();
        drawList(x, y + line, width, bottom - y - 2 * line - gap);
        boolean picked = names.contains(selected);
        String preset = selected;
        if (ui.painter.button(Ui.partOf(id, 1), "Load", x, bottom - line, button, Theme.BUTTON, picked)) {
            presetFolder.switchTo(preset);
        }
        if (ui.painter.button(
                Ui.partOf(id, 2), "Delete", x + button + gap, bottom - line, button, Theme.BUTTON, picked)) {
            presetFolder.delete(preset);
        }
        drawSides(x, bottom, width);
    }

    private void drawList(float x, float y, float width, float height) {
        names = presetFolder.names();
        float inset = ui.theme.gap();
        ui.painter.fill(x, y, width, height, Theme.BAR);
        if (names.isEmpty()) {
            ui.text.line("No presets yet", x + 2 * inset, y + inset, width, Theme.DIM);
        }
        int clicked = list.draw(
                names.size(), names.indexOf(selected), x + inset, y + inset, width - 2 * inset, height - 2 * inset);
        if (clicked >= 0) {
            selected = names.get(clicked);
            name.set(selected);
        }
    }

    private void drawSides(float x, float y, float width) {
        float side = ui.theme.px(40);
        boolean onB = comparison.isOnB();
        ui.text.line("Compare two sets", x + ui.theme.px(2), y, width - 2 * side, Theme.LABEL);
        boolean a = ui.painter.button(
                Ui.partOf(id, 3),
                "A",
                x + width - 2 * side - ui.theme.px(2),
                y,
                side,
                onB ? Theme.BUTTON : Theme.ACCENT_DEEP,
                true);
        boolean b = ui.painter.button(
                Ui.partOf(id, 4), "B", x + width - side, y, side, onB ? Theme.ACCENT_DEEP : Theme.BUTTON, true);
        if (onB ? a : b) {
            ui.later(comparison::flip);
        }
    }
}
