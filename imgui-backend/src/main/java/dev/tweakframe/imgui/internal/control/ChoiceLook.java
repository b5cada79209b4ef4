package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Icon;
import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.ChoiceValue;

/** A drop-down or a radio group. If the selected option is an object, a button opens it. */
enum ChoiceLook implements Look<ChoiceValue> {
    INSTANCE;

    @Override
    public int lines(Row row, ChoiceValue choice) {
        return row.node.definition().has(Option.RADIO)
                ? OptionGrid.lines(row, choice.choices().sampled().names())
                : 1;
    }

    @Override
    public void draw(Row row, ChoiceValue choice) {
        if (row.node.definition().has(Option.RADIO)) {
            int clicked = OptionGrid.draw(row, choice.choices().sampled().names(), choice);
            if (clicked >= 0) {
                row.propose(choice.select(clicked));
            }
            return;
        }
        Ui ui = row.ui;
        float size = ui.theme.frame();
        Object selected = row.node.definition().has(Option.LISTED) ? null : choice.selectedObject();
        float width = selected == null ? row.width : row.width - size - ui.theme.px(2);
        Pen.Touch touch = row.touch(0, row.x, row.y, width, size);
        row.frame(touch, row.x, row.y, width, size);
        ui.text.fitted(
                choice.sampledName(), row.x + ui.theme.px(6), row.y, width - size - ui.theme.px(6), row.textColor());
        ui.pen.icon(Icon.DOWN, row.x + width - size, row.y, row.editable ? Theme.LABEL : Theme.BUTTON_HOT);
        if (touch == Pen.Touch.CLICK) {
            DropDown.open(row, choice.choices(), choice.selected(), choice::select);
        }
        if (selected != null
                && ui.pen.iconButton(
                        row.id(1), Icon.OPEN, row.x + row.width - size, row.y, true, ContainerLook.OPEN_HINT)) {
            Node origin = row.node;
            ui.later(() -> ui.workspace().dialogs().openOption(origin, selected));
        }
    }
}
