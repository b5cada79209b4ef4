package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.value.Control;

/** A null, or an object that cannot be opened. */
enum OpaqueRenderer implements ControlRenderer<Control> {
    INSTANCE;

    @Override
    public void draw(RowContext row, Control control) {
        Ui ui = row.ui;
        if (!(control instanceof Control.Opaque opaque)) {
            ui.text.line("null", row.x, row.y, row.width, Theme.DIM);
            return;
        }
        float taken = ui.text.fitted(opaque.text(), row.x, row.y, row.width, Theme.LABEL) + ui.theme.px(6);
        ui.text.line(opaque.mark(), row.x + taken, row.y, row.width - taken, Theme.DIM);
        if (ui.painter.isOver(row.x, row.y, row.width, ui.theme.frame()) || ui.focus.isOnLine(row.y)) {
            ui.tooltipFor(opaque.hint(), row.x, row.y, row.width);
        }
    }
}
