package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.value.FlagsValue;

/** A multi-select list. */
enum FlagsLook implements Look<FlagsValue> {
    INSTANCE;

    @Override
    public int lines(Row row, FlagsValue flags) {
        return OptionGrid.lines(row, flags.names());
    }

    @Override
    public void draw(Row row, FlagsValue flags) {
        int clicked = OptionGrid.draw(row, flags.names(), flags);
        if (clicked >= 0) {
            row.propose(flags.editOf(clicked, !CheckLook.isOn(flags.parts().get(clicked))));
        }
    }
}
