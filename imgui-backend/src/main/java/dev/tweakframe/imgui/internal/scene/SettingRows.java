package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter.MouseState;
import dev.tweakframe.imgui.internal.widget.Scroller;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import java.util.function.DoubleConsumer;

/**
 * Draws the rows of the Scene window, one under the other, in the look of a dialog's rows. They are not a dialog's,
 * because the tools' own settings do not belong in the undo history or in presets.
 */
final class SettingRows {
    private final Ui ui;
    private final Scroller scroller;
    private final int id = Ui.newId();
    private float left;
    private float controlX;
    private float right;
    private int line;
    private float y;

    SettingRows(Ui ui) {
        this.ui = ui;
        scroller = new Scroller(ui);
    }

    /** Pair it with {@link #end}. */
    void begin(int lines, float x, float top, float width, float height) {
        left = x + ui.theme.gap();
        right = x + scroller.begin(lines, x, top, width, height);
        controlX = Math.round((left + right) / 2);
        line = 0;
    }

    void end() {
        scroller.end();
    }

    /** Moves on to the next line, and tells whether it is in view. */
    private boolean next() {
        y = scroller.yOf(line++);
        return line > scroller.first() && line <= scroller.last();
    }

    void heading(String text) {
        if (next()) {
            float x = left - ui.theme.gap();
            ui.painter.fill(x, y, right - x, ui.theme.frame(), Theme.BAND);
            ui.text.fitted(text, left, y, right - left, Theme.TEXT);
        }
    }

    void note(String text) {
        if (next()) {
            ui.text.fitted(text, left, y, right - left, Theme.DIM);
        }
    }

    private void label(String label, boolean enabled) {
        ui.text.fitted(label, left, y, controlX - left - ui.theme.gap(), enabled ? Theme.LABEL : Theme.DIM);
    }

    /** Tells whether the box was clicked. The hint stands beside it. */
    boolean checkBox(String label, boolean on, boolean enabled, String hint) {
        if (!next()) {
            return false;
        }
        float size = ui.theme.frame();
        label(label, enabled);
        MouseState mouse =
                enabled ? ui.painter.mouseArea(Ui.partOf(id, line), controlX, y, size, size) : MouseState.NONE;
        ui.painter.fill(controlX, y, size, size, !enabled ? Theme.BAND : mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        if (on) {
            ui.painter.icon(Icon.CHECK, controlX, y, Theme.ACCENT);
        }
        if (!hint.isEmpty()) {
            float x = controlX + size + ui.theme.padding();
            ui.text.fitted(hint, x, y, right - x, Theme.DIM);
        }
        return mouse == MouseState.CLICK;
    }

    /** A number that is typed in. The setter may throw a {@link Refusal}, which the user is then told. */
    void number(String label, double value, DoubleConsumer setter) {
        if (!next()) {
            return;
        }
        int boxId = Ui.partOf(id, line);
        float width = right - controlX;
        label(label, true);
        if (ui.entry.isOn(boxId)) {
            ui.entry.draw(controlX, y, width, ui.theme.frame());
            return;
        }
        MouseState mouse = ui.painter.mouseArea(boxId, controlX, y, width, ui.theme.frame());
        ui.painter.fill(controlX, y, width, ui.theme.frame(), mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        ui.digits.setLength(0);
        NumberText.append(ui.digits, value, value == Math.rint(value) ? 0 : NumberText.AUTOMATIC);
        ui.text.digits(ui.digits, controlX + (width - ui.text.width(ui.digits)) / 2, y, Theme.TEXT);
        if (mouse == MouseState.CLICK) {
            ui.entry.begin(boxId, NumberText.exact(value), TextEntry.Style.PLAIN, (typed, exit) -> {
                if (typed != null) {
                    set(label, typed, setter);
                }
            });
        }
    }

    private void set(String label, String typed, DoubleConsumer setter) {
        try {
            setter.accept(NumberText.parse(typed).doubleValue());
        } catch (Refusal refusal) {
            ui.notice(label + " stays as it was: " + refusal.reason());
        }
    }

    /** A name after a dot of some colour, with a button to remove it. Tells whether that was clicked. */
    boolean removable(String name, int color) {
        if (!next()) {
            return false;
        }
        float radius = ui.theme.px(4);
        float x = left + 4 * radius;
        float buttonX = right - ui.theme.frame();
        ui.painter.dot(left + radius, y + ui.theme.frame() / 2, radius, color);
        ui.text.ending(name, x, y, buttonX - x, Theme.LABEL);
        return ui.painter.iconButton(Ui.partOf(id, line), Icon.CROSS, buttonX, y, false, "Remove");
    }
}
