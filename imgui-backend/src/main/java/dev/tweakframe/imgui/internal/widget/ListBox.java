package dev.tweakframe.imgui.internal.widget;

/** A scrolling list of lines that can be clicked. Only those in view are drawn. */
public final class ListBox {
    /** Draws the content of one line. */
    public interface Lines {
        void draw(int index, float x, float y, float width);
    }

    private final Ui ui;
    private final Scroller scroller;
    private final Lines lines;
    private final int id = Ui.newId();

    public ListBox(Ui ui, Lines lines) {
        this.ui = ui;
        this.lines = lines;
        scroller = new Scroller(ui);
    }

    public Scroller scroller() {
        return scroller;
    }

    /** Returns the index that was clicked, or -1. */
    public int draw(int count, int selected, float x, float y, float width, float height) {
        int clicked = -1;
        float inset = ui.theme.px(6);
        float room = scroller.begin(count, x, y, width, height);
        try {
            for (int index = (int) scroller.first(); index < Math.min(count, scroller.last()); index++) {
                float top = scroller.yOf(index);
                Painter.MouseState mouse = ui.painter.mouseArea(Ui.partOf(id, index), x, top, room, ui.theme.frame());
                if (index == selected || mouse.isHot()) {
                    ui.painter.fill(
                            x, top, room, ui.theme.frame(), index == selected ? Theme.ACCENT_DEEP : Theme.FRAME_HOT);
                }
                lines.draw(index, x + inset, top, room - 2 * inset);
                clicked = mouse == Painter.MouseState.CLICK ? index : clicked;
            }
        } finally {
            scroller.end();
        }
        return clicked;
    }
}
