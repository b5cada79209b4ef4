package dev.tweakframe.imgui.internal.widget;

/**
 * Scrolls over lines of equal height. ImGui's own scroll position is a float, which cannot address the pixels of a
 * million rows, so this one is a double and has its own bar.
 */
public final class Scroller {
    private static final int LINES_PER_NOTCH = 3;

    private final Ui ui;
    private final int id = Ui.newId();
    private double top;
    private double grab;
    private float y;
    private float visibleLines = 1;

    public Scroller(Ui ui) {
        this.ui = ui;
    }

    /** Takes the wheel, draws the bar and clips to an area. Returns the width that is left for the lines. */
    public float begin(long lines, float x, float y, float width, float height) {
        Theme theme = ui.theme;
        this.y = y;
        visibleLines = Math.max(0, height + theme.gap()) / theme.line();
        double most = Math.max(0, (double) lines - visibleLines);
        if (ui.painter.isOver(x, y, width + theme.padding(), height)) {
            top -= ui.wheel() * LINES_PER_NOTCH;
        }
        boolean scrolls = most * theme.line() > 0.5;
        if (scrolls) {
            bar(most, (float) (visibleLines / (double) lines), x + width - theme.px(7), height);
        }
        top = scrolls ? Math.max(0, Math.min(top, most)) : 0;
        ui.painter.pushClip(x - theme.padding(), y, width + 2 * theme.padding(), Math.max(0, height));
        return scrolls ? width - theme.px(10) : width;
    }

    private void bar(double most, float share, float x, float height) {
        Theme theme = ui.theme;
        float thumb = Math.min(height, Math.max(theme.px(24), height * share));
        float travel = Math.max(1, height - thumb);
        Painter.MouseState mouse = ui.painter.mouseArea(id, x, y, theme.px(11), height);
        double at = y + Math.max(0, Math.min(top / most, 1)) * travel;
        if (mouse == Painter.MouseState.PRESS) {
            grab = ui.mouseY() >= at && ui.mouseY() <= at + thumb ? ui.mouseY() - at : thumb / 2;
        }
        if (mouse == Painter.MouseState.PRESS || mouse == Painter.MouseState.HOLD) {
            top = (ui.mouseY() - grab - y) / travel * most;
        }
        ui.painter.fill(x + theme.px(3), (float) at, theme.px(6), thumb, mouse.isHot() ? Theme.DIM : Theme.BUTTON_HOT);
    }

    public void end() {
        ui.painter.popClip();
    }

    public long first() {
        return (long) top;
    }

    /** The line after the last one that can be seen. */
    public long last() {
        return (long) Math.ceil(top + visibleLines - 0.01);
    }

    public float yOf(long line) {
        return y + (float) Math.rint(((double) line - top) * ui.theme.line());
    }

    /** Scrolls as little as it takes to show some lines. */
    public void show(long line, int count) {
        top = Math.min((double) line, Math.max(top, (double) (line + count) - visibleLines));
    }

    /** Scrolls a line to the middle, unless it can be seen. */
    public void center(long line) {
        if ((double) line < top || (double) line + 1 > top + visibleLines) {
            top = (double) line - Math.floor(visibleLines / 2);
        }
    }
}
