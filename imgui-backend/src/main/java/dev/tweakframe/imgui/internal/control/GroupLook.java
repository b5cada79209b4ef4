package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Icon;
import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.Node;

/** The heading of a collapsible group. */
enum GroupLook implements Look<Group> {
    INSTANCE;

    @Override
    public boolean isLabelled(Row row) {
        return false;
    }

    @Override
    public void draw(Row row, Group group) {
        Ui ui = row.ui;
        float size = ui.theme.frame();
        Pen.Touch touch = ui.pen.touch(row.id(0), row.x, row.y, row.width, size);
        ui.pen.fill(row.x, row.y, row.width, size, touch.isHot() ? Theme.FRAME : Theme.BAND);
        ui.pen.icon(row.node.isOpen() ? Icon.DOWN : Icon.RIGHT, row.x - ui.theme.px(2), row.y, Theme.LABEL);
        float lead = size - ui.theme.px(4);
        ui.text.fitted(
                row.node.label(), row.x + lead, row.y, row.width - lead, row.node.isEnabled() ? Theme.TEXT : Theme.DIM);
        if (touch == Pen.Touch.CLICK) {
            toggle(ui, row.node);
        }
    }

    /** After the frame, so that the rows do not move while they are being walked. */
    static void toggle(Ui ui, Node node) {
        ui.later(() -> node.setOpen(!node.isOpen()));
    }
}
