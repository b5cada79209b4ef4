package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.Control;

/** A button. */
enum ButtonRenderer implements ControlRenderer<Control> {
    INSTANCE;

    @Override
    public boolean isLabelled(RowContext row) {
        return false;
    }

    @Override
    public float width(RowContext row, Control control) {
        return row.ui.painter.buttonWidth(row.node.label());
    }

    @Override
    public void draw(RowContext row, Control control) {
        Integer tint = row.node.tint();
        int color = tint == null ? Theme.BUTTON : Theme.mix(Theme.rgb(tint), Theme.WINDOW, 0.4f);
        if (row.ui.painter.button(row.id(0), row.node.label(), row.x, row.y, row.width, color, row.editable)) {
            RowNode button = row.node;
            row.ui.later(() -> DialogModel.of(button).press(button));
        }
    }
}
