package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.value.ChoiceValue;
import dev.tweakframe.internal.value.FlagsValue;
import dev.tweakframe.internal.value.Value;
import java.util.List;

/** Where the options of a radio group or a multi-select list go: on one line if they fit, and else in columns. */
final class OptionGrid {
    private OptionGrid() {}

    /** The room before an option's name, for its box. */
    static float lead(Row row) {
        return row.ui.theme.frame() + row.ui.theme.px(5);
    }

    private static float widthOf(Row row, String name) {
        return lead(row) + row.ui.text.width(name) + row.ui.theme.px(8);
    }

    static int columns(Row row, List<String> names) {
        float widest = 1;
        for (int i = 0; i < names.size(); i++) {
            widest = Math.max(widest, widthOf(row, names.get(i)));
        }
        int fitting = (int) ((row.width + row.ui.theme.px(8)) / widest);
        // A few options that do not fit on one line read better as a list than as a ragged grid.
        return fitting >= names.size() ? Math.max(1, names.size()) : names.size() <= 5 ? 1 : Math.max(1, fitting);
    }

    static int lines(Row row, List<String> names) {
        int columns = columns(row, names);
        return Math.max(1, (names.size() + columns - 1) / columns);
    }

    /** Draws the options, and returns the index of the one that was clicked, or -1. */
    static int draw(Row row, List<String> names, Value value) {
        Ui ui = row.ui;
        int columns = columns(row, names);
        float pitch = (row.width + ui.theme.px(8)) / columns;
        int clicked = -1;
        for (int i = 0; i < names.size(); i++) {
            int line = i / columns;
            float x = row.x + Math.round(i % columns * pitch);
            float y = row.y + line * ui.theme.line();
            if (y > -ui.theme.line() && y < ui.desk.bottom()) {
                float width = pitch - ui.theme.px(8);
                Pen.Touch touch = row.touch(i, x, y, width, ui.theme.frame());
                if (value instanceof FlagsValue flags) {
                    CheckLook.drawBox(
                            row, touch, x, y, CheckLook.isOn(flags.parts().get(i)));
                } else {
                    drawRadio(row, touch, x, y, ((ChoiceValue) value).selected() == i);
                }
                ui.text.fitted(names.get(i), x + lead(row), y, width - lead(row) + 1, row.textColor());
                clicked = touch == Pen.Touch.CLICK ? i : clicked;
            }
        }
        return clicked;
    }

    private static void drawRadio(Row row, Pen.Touch touch, float x, float y, boolean on) {
        float radius = row.ui.theme.frame() / 2;
        if (row.invalid || row.pending != null) {
            row.ui.pen.dot(x + radius, y + radius, radius, row.invalid ? Theme.ERROR : Theme.ACCENT);
        }
        row.ui.pen.dot(x + radius, y + radius, radius - 1, touch.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        if (on) {
            row.ui.pen.dot(x + radius, y + radius, radius * 0.45f, row.editable ? Theme.ACCENT : Theme.DIM);
        }
    }
}
