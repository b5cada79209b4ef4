package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.RowNode;

/** The heading of a collapsible group. */
enum GroupRenderer implements ControlRenderer<Group> {
    INSTANCE;

    @Override
    public boolean isLabelled(RowContext row) {
        return false;
    }

    @Override
    public void draw(RowContext row, Group group) {
        Ui ui = row.ui;
        float size = ui.theme.frame();
        Painter.MouseState mouse = ui.painter.mouseArea(row.id(0), row.x, row.y, row.width, size);
        ui.painter.fill(row.x, row.y, row.width, size, mouse.isHot() ? Theme.FRAME : Theme.BAND);
        ui.painter.icon(row.node.isOpen() ? Icon.DOWN : Icon.RIGHT, row.x - ui.theme.px(2), row.y, Theme.LABEL);
        float lead = size - ui.theme.px(4);
        ui.text.fitted(
                row.node.label(), row.x + lead, row.y, row.width - lead, row.node.isEnabled() ? Theme.TEXT : Theme.DIM);
        if (mouse == Painter.MouseState.CLICK) {
            toggle(ui, row.node);
        }
    }

    /** After the frame, so that the rows do not move while they are being drawn. */
    static void toggle(Ui ui, RowNode node) {
        ui.later(() -> node.setOpen(!node.isOpen()));
    }
}
