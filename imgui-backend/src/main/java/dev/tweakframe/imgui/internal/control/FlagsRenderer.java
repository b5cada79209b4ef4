package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.value.FlagsControl;

/** A multi-select list. */
enum FlagsRenderer implements ControlRenderer<FlagsControl> {
    INSTANCE;

    @Override
    public int lines(RowContext row, FlagsControl flags) {
        return OptionGrid.lines(row, flags.names());
    }

    @Override
    public void draw(RowContext row, FlagsControl flags) {
        if (row.inTable) {
            row.ui.text.fitted(flags.format(flags.read()), row.x, row.y, row.width, Theme.LABEL);
            return;
        }
        int clicked = OptionGrid.draw(row, flags.names(), flags);
        if (clicked >= 0) {
            row.propose(
                    flags.editOf(clicked, !CheckBoxRenderer.isOn(flags.parts().get(clicked))));
        }
    }
}
