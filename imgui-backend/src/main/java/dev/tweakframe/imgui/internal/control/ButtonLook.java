package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.Control;

/** A button. */
enum ButtonLook implements Look<Control> {
    INSTANCE;

    @Override
    public boolean isLabelled(Row row) {
        return false;
    }

    @Override
    public float width(Row row, Control control) {
        return row.ui.pen.buttonWidth(row.node.label());
    }

    @Override
    public void draw(Row row, Control control) {
        Integer tint = row.node.definition().options().get(Option.TINT);
        int color = tint == null ? Theme.BUTTON : Theme.mix(Theme.rgb(tint), Theme.WINDOW, 0.4f);
        if (row.ui.pen.button(row.id(0), row.node.label(), row.x, row.y, row.width, color, row.editable)) {
            Node button = row.node;
            row.ui.later(() -> DialogModel.of(button).press(button));
        }
    }
}
