package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;

/** Wrapped text in an area, with a scroll bar if it does not fit. */
public final class ScrollingText {
    private final Ui ui;
    private final Scroller scroller;

    public ScrollingText(Ui ui) {
        this.ui = ui;
        scroller = new Scroller(ui);
    }

    public void draw(String text, int color, float x, float y, float width, float height) {
        boolean fits = ui.text.paragraphHeight(text, width) <= height + 1;
        float needed = ui.text.paragraphHeight(text, width - scroller.barWidth()) + ui.theme.gap();
        float room = scroller.begin(fits ? 0 : (long) Math.ceil(needed / ui.theme.line()), x, y, width, height);
        try {
            ImGui.setCursorScreenPos(x, scroller.yOf(0));
            ui.text.paragraph(text, room, color);
        } finally {
            scroller.end();
        }
    }
}
