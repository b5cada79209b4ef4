package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.widget.ImGuiClipboard;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.workspace.ChangeList;
import dev.tweakframe.internal.workspace.RowAction;
import java.util.List;

/** Lists every tweak with its old and new value and what it belongs to, and copies them as Java. */
final class ChangesTool implements Tool {
    private static final ChangeList.Item HEADINGS =
            new ChangeList.Item("Field", "Was", "Set to", "Belongs to", "", null, List.of());

    private final Ui ui;
    private final ChangeList changes;
    private final ListBox list;
    private final int id = Ui.newId();
    private List<ChangeList.Item> items = List.of();
    private int version = -1;
    private float width;

    ChangesTool(Ui ui) {
        this.ui = ui;
        changes = ui.workspace().changes();
        list = new ListBox(ui, (index, x, y, room) -> drawColumns(items.get(index), x, y, Theme.LABEL, Theme.TEXT));
    }

    /** Call this in each frame. */
    void update(ToolWindow window) {
        if (!window.isOpen()) {
            items = List.of();
            version = -1;
        } else if (version != changes.version()) {
            version = changes.version();
            items = changes.items();
        }
    }

    @Override
    public String title() {
        return "Changes";
    }

    @Override
    public float preferredWidth() {
        return 520;
    }

    @Override
    public float preferredRows() {
        return Math.max(3, Math.min(items.size(), 12)) + 2;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        this.width = width;
        float line = ui.theme.line();
        float buttons = y + height - ui.theme.frame();
        if (items.isEmpty()) {
            ui.text.line("Nothing is tweaked yet.", x + ui.theme.px(6), y, width, Theme.DIM);
        } else {
            drawColumns(HEADINGS, x + ui.theme.px(6), y, Theme.DIM, Theme.DIM);
        }
        int clicked = list.draw(items.size(), -1, x, y + line, width, buttons - y - line - ui.theme.gap());
        if (clicked >= 0) {
            ChangeList.Item item = items.get(clicked);
            ui.popup.open(() -> drawMenu(item));
        }
        float copy = ui.painter.buttonWidth("Copy as Java");
        if (ui.painter.button(
                Ui.partOf(id, 0), "Copy as Java", x, buttons, copy, Theme.ACCENT_DEEP, changes.hasTweaks())) {
            copy(
                    changes.java(),
                    items.stream().filter(item -> item.java() != null).count());
        }
        float reset = ui.painter.buttonWidth("Reset all");
        if (ui.painter.button(
                Ui.partOf(id, 1),
                "Reset all",
                x + copy + ui.theme.gap(),
                buttons,
                reset,
                Theme.BUTTON,
                changes.hasTweaks())) {
            ui.later(changes::resetAll);
        }
    }

    private void drawMenu(ChangeList.Item item) {
        if (item.java() != null && ui.menuItem("Copy as Java", true)) {
            copy(item.java(), 1);
        }
        for (RowAction action : item.actions()) {
            if (ui.menuItem(action.label(), action.enabled())) {
                ui.later(action.action());
            }
        }
    }

    private void copy(String java, long count) {
        ImGuiClipboard.write(java);
        ui.notice("Copied " + Texts.count(count, "change", "changes") + " as Java");
    }

    private void drawColumns(ChangeList.Item item, float x, float y, int nameColor, int valueColor) {
        float status = Math.min(ui.theme.px(72), width / 5);
        float fifth = (width - ui.theme.px(20) - status) / 5;
        float gap = ui.theme.padding();
        ui.text.ending(item.name(), x, y, 3 * fifth - gap, nameColor);
        ui.text.fitted(item.before(), Math.round(x + 3 * fifth), y, fifth - gap, Theme.DIM);
        ui.text.fitted(item.after(), Math.round(x + 4 * fifth), y, fifth - gap, valueColor);
        float statusX = Math.round(x + 5 * fifth);
        ui.text.line(item.status(), statusX, y, status, Theme.DIM);
        ui.tooltipFor(item.detail(), statusX, y, status);
    }
}
