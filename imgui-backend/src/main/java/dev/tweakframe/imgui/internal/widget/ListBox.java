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

    /** The line that Tab stops at: the one that last had the focus, or was last selected. */
    private int tabLine;

    private int lastSelected = -1;
    private boolean takesFocus = true;

    public ListBox(Ui ui, Lines lines) {
        this.ui = ui;
        this.lines = lines;
        scroller = new Scroller(ui, true);
    }

    public Scroller scroller() {
        return scroller;
    }

    /**
     * Moves the selection by the arrows and the page keys, for a list under an entry that keeps the keyboard. The lines
     * of such a list do not take the focus. Returns the new selection.
     */
    public int moveSelection(int selected, int count) {
        takesFocus = false;
        int lines = -Shortcuts.linesUp(scroller.linesPerPage());
        if (lines == 0 || count == 0) {
            return selected;
        }
        int next = Math.abs(lines) == 1 && selected >= 0
                ? Math.floorMod(selected + lines, count)
                : Math.max(0, Math.min(selected + lines, count - 1));
        scroller.show(next, 1);
        return next;
    }

    /** Returns the index that was clicked, or -1. */
    public int draw(int count, int selected, float x, float y, float width, float height) {
        int clicked = -1;
        float inset = ui.theme.px(6);
        float room = scroller.begin(count, x, y, width, height);
        tabLine = selected != lastSelected ? selected : tabLine;
        lastSelected = selected;
        long tabStop = Math.min(scroller.nearestVisible(tabLine), count - 1);
        try {
            for (int index = (int) scroller.first(); index < Math.min(count, scroller.last()); index++) {
                float top = scroller.yOf(index);
                int lineId = Ui.partOf(id, index);
                Painter.MouseState mouse = takesFocus
                        ? ui.painter.mouseArea(lineId, x, top, room, ui.theme.frame(), index == tabStop)
                        : ui.painter.mouseOnlyArea(lineId, x, top, room, ui.theme.frame());
                tabLine = ui.focus.isOn(lineId) ? index : tabLine;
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
