package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.value.ChoiceControl;
import dev.tweakframe.internal.value.FlagsControl;
import dev.tweakframe.internal.value.ValueControl;
import java.util.List;

/** Where the options of a radio group or a multi-select list go: on one line if they fit, and else in columns. */
final class OptionGrid {
    private OptionGrid() {}

    /** The room before an option's name, for its box. */
    static float lead(RowContext row) {
        return row.ui.theme.frame() + row.ui.theme.px(5);
    }

    private static float widthOf(RowContext row, String name) {
        return lead(row) + row.ui.text.width(name) + row.ui.theme.px(8);
    }

    static int columns(RowContext row, List<String> names) {
        float widest = 1;
        for (int i = 0; i < names.size(); i++) {
            widest = Math.max(widest, widthOf(row, names.get(i)));
        }
        int fitting = (int) ((row.width + row.ui.theme.px(8)) / widest);
        // A few options that do not fit on one line read better as a list than as a ragged grid.
        return fitting >= names.size() ? Math.max(1, names.size()) : names.size() <= 5 ? 1 : Math.max(1, fitting);
    }

    static int lines(RowContext row, List<String> names) {
        int columns = columns(row, names);
        return Math.max(1, (names.size() + columns - 1) / columns);
    }

    /** Draws the options, and returns the index of the one that was clicked, or -1. */
    static int draw(RowContext row, List<String> names, ValueControl value) {
        Ui ui = row.ui;
        int columns = columns(row, names);
        float pitch = (row.width + ui.theme.px(8)) / columns;
        int clicked = -1;
        for (int i = 0; i < names.size(); i++) {
            int line = i / columns;
            float x = row.x + Math.round(i % columns * pitch);
            float y = row.y + line * ui.theme.line();
            if (row.view.draws(y, y + ui.theme.frame())) {
                float width = pitch - ui.theme.px(8);
                Painter.MouseState mouse = row.mouseArea(i, x, y, width, ui.theme.frame());
                if (value instanceof FlagsControl flags) {
                    CheckBoxRenderer.drawBox(
                            row,
                            mouse,
                            x,
                            y,
                            CheckBoxRenderer.isOn(flags.parts().get(i)));
                } else {
                    drawRadio(row, mouse, x, y, ((ChoiceControl) value).selected() == i);
                }
                ui.text.fitted(names.get(i), x + lead(row), y, width - lead(row) + 1, row.textColor());
                clicked = mouse == Painter.MouseState.CLICK ? i : clicked;
            }
        }
        return clicked;
    }

    private static void drawRadio(RowContext row, Painter.MouseState mouse, float x, float y, boolean on) {
        float radius = row.ui.theme.frame() / 2;
        if (row.invalid || row.pending) {
            row.ui.painter.dot(x + radius, y + radius, radius, row.invalid ? Theme.ERROR : Theme.ACCENT);
        }
        row.ui.painter.dot(x + radius, y + radius, radius - 1, mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        if (on) {
            row.ui.painter.dot(x + radius, y + radius, radius * 0.45f, row.editable ? Theme.ACCENT : Theme.DIM);
        }
    }
}
