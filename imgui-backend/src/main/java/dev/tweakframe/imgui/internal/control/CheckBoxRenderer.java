package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.value.BooleanControl;
import java.util.Objects;

/** A check box. */
enum CheckBoxRenderer implements ControlRenderer<BooleanControl> {
    INSTANCE;

    @Override
    public void draw(RowContext row, BooleanControl flag) {
        float size = row.ui.theme.frame();
        Painter.MouseState mouse = row.mouseArea(0, row.x, row.y, size, size);
        boolean on = isOn(flag);
        drawBox(row, mouse, row.x, row.y, on);
        if (flag.sampled() == null) {
            row.ui.text.line("null", row.x + size + row.ui.theme.gap(), row.y, row.width - size, Theme.DIM);
        }
        if (mouse == Painter.MouseState.CLICK) {
            row.propose(!on);
        }
    }

    static boolean isOn(BooleanControl flag) {
        return Objects.equals(flag.sampled(), true);
    }

    static void drawBox(RowContext row, Painter.MouseState mouse, float x, float y, boolean on) {
        float size = row.ui.theme.frame();
        row.frame(mouse, x, y, size, size);
        if (on) {
            row.ui.painter.icon(Icon.CHECK, x, y, row.editable ? Theme.ACCENT : Theme.DIM);
        }
    }

    @Override
    public float width(RowContext row, BooleanControl flag) {
        return row.ui.theme.frame();
    }
}
