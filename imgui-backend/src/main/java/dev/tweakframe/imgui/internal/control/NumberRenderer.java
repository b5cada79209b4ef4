package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.internal.value.NumberControl;

/** A number, with - and + buttons if it has an increment and is not a slider. */
enum NumberRenderer implements ControlRenderer<NumberControl> {
    INSTANCE;

    private static final int DOWN = 1;
    private static final int UP = 2;

    @Override
    public void draw(RowContext row, NumberControl number) {
        float button = row.ui.theme.frame() + row.ui.theme.px(2);
        boolean buttons = row.editable && number.scale().hasButtons() && row.width > 4 * button;
        float width = buttons ? row.width - 2 * button : row.width;
        NumberBox.draw(row, number, null, 0, row.x, width);
        if (buttons) {
            float x = row.x + width + row.ui.theme.px(2);
            drawButton(row, number, DOWN, x);
            drawButton(row, number, UP, x + button);
        }
    }

    /** The focus passes these by, since the arrows do the same. */
    private static void drawButton(RowContext row, NumberControl number, int part, float x) {
        float size = row.ui.theme.frame();
        Painter.MouseState mouse = row.ui.painter.mouseOnlyArea(row.id(part), x, row.y, size, size);
        row.ui.painter.drawIconButton(mouse, part == UP ? Icon.PLUS : Icon.MINUS, x, row.y, true);
        row.gestures.numbers.hold(mouse, row.node, number, part == UP ? 1 : -1);
    }
}
