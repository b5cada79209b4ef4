package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.internal.value.NumberControl;

/** A number, with buttons to step it if it moves in steps and is no slider. */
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
            if (row.ui.painter.iconButton(row.id(DOWN), Icon.MINUS, x, row.y, true, "")) {
                row.propose(number.scale().incremented(number.sampledExactly(), -1));
            }
            if (row.ui.painter.iconButton(row.id(UP), Icon.PLUS, x + button, row.y, true, "")) {
                row.propose(number.scale().incremented(number.sampledExactly(), 1));
            }
        }
    }

    @Override
    public int entries(NumberControl number) {
        return 1;
    }
}
