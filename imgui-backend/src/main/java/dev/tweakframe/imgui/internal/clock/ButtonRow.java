package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Ui;

/** Draws buttons side by side, each as wide as its label. */
final class ButtonRow {
    private final Ui ui;
    private final int id = Ui.newId();
    private int count;
    private float x;
    private float y;

    ButtonRow(Ui ui) {
        this.ui = ui;
    }

    void begin(float left, float top) {
        count = 0;
        x = left;
        y = top;
    }

    /** Makes the next button end at this edge, if there is room. */
    void alignNextRight(String label, float right) {
        x = Math.max(x, right - ui.painter.buttonWidth(label));
    }

    /** Returns whether the button was clicked. */
    boolean next(String label, int color) {
        float width = ui.painter.buttonWidth(label);
        boolean clicked = ui.painter.button(Ui.partOf(id, count++), label, x, y, width, color, true);
        x += width + ui.theme.gap();
        return clicked;
    }
}
