package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.ImGuiClipboard;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.history.TweakRecord;
import dev.tweakframe.internal.history.Tweaks;
import dev.tweakframe.internal.text.Texts;
import java.util.List;

/** Lists every tweak with its old and new value, and copies them as Java. */
final class ChangesWindow {
    private final Ui ui;
    private final Tweaks tweaks;
    private final ToolWindow window;
    private final ListBox list;
    private final int id = Ui.newId();
    private final Runnable content = this::content;

    private record Listed(TweakRecord tweak, String name) {}

    private List<Listed> listed = List.of();
    private int version = -1;

    ChangesWindow(Ui ui) {
        this.ui = ui;
        tweaks = ui.workspace().tweaks();
        window = new ToolWindow(ui, "Changes");
        list = new ListBox(ui, this::drawTweak);
    }

    void menuItem() {
        window.menuItem();
    }

    void draw() {
        if (!window.isOpen()) {
            listed = List.of();
            version = -1;
        } else if (version != tweaks.version()) {
            version = tweaks.version();
            listed = tweaks.all().stream()
                    .map(tweak -> new Listed(tweak, tweak.key() + " › " + tweak.caption()))
                    .toList();
        }
        window.draw(ui.theme.px(460), (Math.max(3, Math.min(listed.size(), 12)) + 2) * ui.theme.line(), content);
    }

    private void content() {
        Window area = window.window();
        float x = area.left();
        float y = area.top();
        float line = ui.theme.line();
        float buttons = y + area.innerHeight() - ui.theme.frame();
        if (listed.isEmpty()) {
            ui.text.line("Nothing is tweaked yet.", x + ui.theme.px(6), y, area.innerWidth(), Theme.DIM);
        } else {
            columns("Field", "Was", "Set to", x + ui.theme.px(6), y, Theme.DIM);
        }
        int clicked = list.draw(listed.size(), -1, x, y + line, area.innerWidth(), buttons - y - line - ui.theme.gap());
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
        float quarter = (window.window().innerWidth() - ui.theme.px(20)) / 4;
        float gap = ui.theme.padding();
        ui.text.fitted(name, x, y, 2 * quarter - gap, color == Theme.DIM ? color : Theme.LABEL);
        ui.text.fitted(was, Math.round(x + 2 * quarter), y, quarter - gap, Theme.DIM);
        ui.text.fitted(is, Math.round(x + 3 * quarter), y, quarter, color);
    }
}
