package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.value.Control;
import imgui.ImGui;

/** Plain text, wrapped. */
enum ParagraphRenderer implements ControlRenderer<Control> {
    INSTANCE;

    @Override
    public boolean isLabelled(RowContext row) {
        return false;
    }

    @Override
    public int lines(RowContext row, Control control) {
        return linesFor(row.ui, row.ui.text.paragraphHeight(row.node.label(), row.width));
    }

    /** How many lines of a dialog a text of some height takes. */
    static int linesFor(Ui ui, float height) {
        return Math.max(1, (int) Math.ceil((height + ui.theme.px(4)) / ui.theme.line()));
    }

    @Override
    public void draw(RowContext row, Control control) {
        Ui ui = row.ui;
        float height = ui.text.paragraphHeight(row.node.label(), row.width);
        float spare = linesFor(ui, height) * ui.theme.line() - ui.theme.gap() - height;
        Integer tint = row.node.tint();
        ImGui.setCursorScreenPos(row.x, row.y + Math.round(spare / 2));
        ui.text.paragraph(
                row.node.label(),
                row.width,
                tint != null ? Theme.rgb(tint) : row.node.isEnabled() ? Theme.TEXT : Theme.DIM);
    }
}
