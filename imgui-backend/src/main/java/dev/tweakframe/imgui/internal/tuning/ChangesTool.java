package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.widget.ImGuiClipboard;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.text.Texts;
import java.util.List;

/** Lists every tweak with its old and new value, and copies them as Java. */
final class ChangesTool implements Tool {
    private final Ui ui;
    private final Tweaks tweaks;

    private final ListBox list;
    private final int id = Ui.newId();
    private float width;

    private record Listed(TweakRecord tweak, String name) {}

    private List<Listed> listed = List.of();
    private int version = -1;

    ChangesTool(Ui ui) {
        this.ui = ui;
        tweaks = ui.workspace().tweaks();

        list = new ListBox(ui, this::drawTweak);
    }

    @Override
    public String title() {
        return "Changes";
    }

    /** Call this in each frame. */
    void update(ToolWindow window) {
        if (!window.isOpen()) {
            listed = List.of();
            version = -1;
        } else if (version != tweaks.version()) {
            version = tweaks.version();
            listed = tweaks.all().stream()
                    .map(tweak -> new Listed(tweak, tweak.key() + " › " + tweak.caption()))
                    .toList();
        }
    }

    @Override
    public float preferredWidth() {
        return 460;
    }

    @Override
    public float preferredRows() {
        return Math.max(3, Math.min(listed.size(), 12)) + 2;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        this.width = width;
        float line = ui.theme.line();
        float buttons = y + height - ui.theme.frame();
        if (listed.isEmpty()) {
            ui.text.line("Nothing is tweaked yet.", x + ui.theme.px(6), y, width, Theme.DIM);
        } else {
            columns("Field", "Was", "Set to", x + ui.theme.px(6), y, Theme.DIM);
        }
        int clicked = list.draw(listed.size(), -1, x, y + line, width, buttons - y - line - ui.theme.gap());
        if (clicked >= 0) {
            TweakRecord tweak = listed.get(clicked).tweak;
            ui.popup.open(() -> menuOf(tweak));
        }
        float copy = ui.painter.buttonWidth("Copy as Java");
        if (ui.painter.button(
                Ui.partOf(id, 0), "Copy as Java", x, buttons, copy, Theme.ACCENT_DEEP, !listed.isEmpty())) {
            copy(tweaks.all());
        }
        if (ui.painter.button(
                Ui.partOf(id, 1),
                "Reset all",
                x + copy + ui.theme.gap(),
                buttons,
                ui.painter.buttonWidth("Reset all"),
                Theme.BUTTON,
                !listed.isEmpty())) {
            ui.later(() -> tweaks.reset(tweaks.all(), "Reset all"));
        }
    }

    private void menuOf(TweakRecord tweak) {
        if (ui.menuItem("Copy as Java", true)) {
            copy(List.of(tweak));
        }
        if (ui.menuItem("Reset", true)) {
            ui.later(() -> tweaks.reset(List.of(tweak), "Reset " + tweak.caption()));
        }
        if (ui.menuItem("Keep the value, forget the tweak", true)) {
            ui.later(() -> tweaks.forget(tweak));
        }
    }

    private void copy(List<TweakRecord> copied) {
        ImGuiClipboard.write(Tweaks.java(copied));
        ui.notice("Copied " + Texts.count(copied.size(), "change", "changes") + " as Java");
    }

    private void drawTweak(int index, float x, float y, float width) {
        Listed each = listed.get(index);
        columns(each.name, each.tweak.originalText(), each.tweak.valueText(), x, y, Theme.TEXT);
    }

    private void columns(String name, String was, String is, float x, float y, int color) {
        float quarter = (width - ui.theme.px(20)) / 4;
        float gap = ui.theme.padding();
        ui.text.fitted(name, x, y, 2 * quarter - gap, color == Theme.DIM ? color : Theme.LABEL);
        ui.text.fitted(was, Math.round(x + 2 * quarter), y, quarter - gap, Theme.DIM);
        ui.text.fitted(is, Math.round(x + 3 * quarter), y, quarter, color);
    }
}
