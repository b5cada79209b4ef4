package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Icon;
import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.internal.value.BooleanValue;
import java.util.Objects;

/** A check box. */
enum CheckLook implements Look<BooleanValue> {
    INSTANCE;

    @Override
    public void draw(Row row, BooleanValue flag) {
        float size = row.ui.theme.frame();
        Pen.Touch touch = row.touch(0, row.x, row.y, size, size);
        boolean on = isOn(flag);
        drawBox(row, touch, row.x, row.y, on);
        if (flag.sampled() == null) {
            row.ui.text.line("null", row.x + size + row.ui.theme.gap(), row.y, row.width - size, Theme.DIM);
        }
        if (touch == Pen.Touch.CLICK) {
            row.propose(!on);
        }
    }

    static boolean isOn(BooleanValue flag) {
        return Objects.equals(flag.sampled(), true);
    }

    static void drawBox(Row row, Pen.Touch touch, float x, float y, boolean on) {
        float size = row.ui.theme.frame();
        row.frame(touch, x, y, size, size);
        if (on) {
            row.ui.pen.icon(Icon.CHECK, x, y, row.editable ? Theme.ACCENT : Theme.DIM);
        }
    }

    @Override
    public float width(Row row, BooleanValue flag) {
        return row.ui.theme.frame();
    }
}
