package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ChoiceControl;

/** A drop-down or a radio group. If the selected option is an object, a button opens it. */
enum ChoiceRenderer implements ControlRenderer<ChoiceControl> {
    INSTANCE;

    @Override
    public int lines(RowContext row, ChoiceControl choice) {
        return isRadioGroup(row)
                ? OptionGrid.lines(row, choice.choices().sampled().names())
                : 1;
    }

    @Override
    public void draw(RowContext row, ChoiceControl choice) {
        if (isRadioGroup(row)) {
            int clicked = OptionGrid.draw(row, choice.choices().sampled().names(), choice);
            if (clicked >= 0) {
                row.propose(choice.select(clicked));
            }
            return;
        }
        Ui ui = row.ui;
        float size = ui.theme.frame();
        Object selected = row.node.hasListedOptions() ? null : choice.selectedObject();
        float width = selected == null ? row.width : row.width - size - ui.theme.px(2);
        Painter.MouseState mouse = row.mouseArea(0, row.x, row.y, width, size);
        row.frame(mouse, row.x, row.y, width, size);
        ui.text.fitted(
                choice.sampledName(), row.x + ui.theme.px(6), row.y, width - size - ui.theme.px(6), row.textColor());
        ui.painter.icon(Icon.DOWN, row.x + width - size, row.y, row.editable ? Theme.LABEL : Theme.BUTTON_HOT);
        if (mouse == Painter.MouseState.CLICK) {
            DropDown.open(row, choice.choices(), choice.selected(), choice::select);
        }
        if (selected != null
                && ui.painter.iconButton(
                        row.id(1), Icon.OPEN, row.x + row.width - size, row.y, true, ContainerRenderer.OPEN_HINT)) {
            RowNode origin = row.node;
            ui.later(() -> DialogModel.of(origin).openOption(origin, selected));
        }
    }

    private static boolean isRadioGroup(RowContext row) {
        return row.node.isRadioGroup() && !row.inTable;
    }
}
