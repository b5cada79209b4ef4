package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;

/** Lines of a label and some figures that change in every frame, drawn without making a string. */
final class LabelledFigures {
    private LabelledFigures() {}

    /** The empty buffer that the figures go into. */
    static StringBuilder begin(Ui ui) {
        ui.digits.setLength(0);
        return ui.digits;
    }

    static void draw(Ui ui, String label, float x, float y) {
        float column = ui.theme.px(84);
        ui.text.fitted(label, x, y, column, Theme.LABEL);
        ui.text.digits(ui.digits, x + column, y, Theme.TEXT);
    }
}
