package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import dev.tweakframe.internal.preset.AbComparison;
import dev.tweakframe.internal.preset.PresetFolder;
import java.util.List;

/** The Presets window, and the switch between two sets of tweaks. */
final class PresetsTool implements Tool {

    private final Ui ui;
    private final AbComparison comparison;
    private final PresetFolder presetFolder;

    private final TextBox name;
    private final ListBox list;
    private final int id = Ui.newId();

    private List<String> names = List.of();
    private String selected = "";
    private boolean wasOpen;

    PresetsTool(Ui ui) {
        this.ui = ui;
        comparison = ui.workspace().comparison();
        presetFolder = ui.workspace().presetFolder();

        name = new TextBox(ui, "Name");
        list = new ListBox(ui, (index, x, y, width) -> ui.text.fitted(names.get(index), x, y, width, Theme.TEXT));
    }

    /** Call this in each frame. It lists the folder again whenever the window opens. */
    void update(ToolWindow window) {
        if (window.isOpen() && !wasOpen) {
            presetFolder.refresh();
        }
        wasOpen = window.isOpen();
    }

    @Override
    public String title() {
        return "Presets";
    }

    @Override
    public List<Command> commands() {
        return List.of(switchCommand("Switch to set A", true), switchCommand("Switch to set B", false));
    }

    private Command switchCommand(String label, boolean fromB) {
        return Command.of(label, comparison::flip)
                .shortcut("Ctrl+B")
                .shownWhen(() -> comparison.isOnB() == fromB)
                .enabledWhen(comparison::hasAnythingToCompare);
    }

    @Override
    public float preferredWidth() {
        return 280;
    }

    @Override
    public float preferredRows() {
        return 9;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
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
        float bottom = y + height - ui.theme.frame();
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
        drawComparison(x, bottom, width);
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

    private void drawComparison(float x, float y, float width) {
        float buttonWidth = ui.theme.px(40);
        boolean onB = comparison.isOnB();
        ui.text.line("Compare two sets", x + ui.theme.px(2), y, width - 2 * buttonWidth, Theme.LABEL);
        boolean a = ui.painter.button(
                Ui.partOf(id, 3),
                "A",
                x + width - 2 * buttonWidth - ui.theme.px(2),
                y,
                buttonWidth,
                onB ? Theme.BUTTON : Theme.ACCENT_DEEP,
                true);
        boolean b = ui.painter.button(
                Ui.partOf(id, 4),
                "B",
                x + width - buttonWidth,
                y,
                buttonWidth,
                onB ? Theme.ACCENT_DEEP : Theme.BUTTON,
                true);
        if (onB ? a : b) {
            ui.later(comparison::flip);
        }
    }
}
