package dev.tweakframe.imgui.internal.widget;

/**
 * Scrolls over lines of equal height. ImGui's own scroll position is a float, which cannot address the pixels of a
 * million rows, so this one is a double and has its own bar.
 */
public final class Scroller {
    private static final int LINES_PER_NOTCH = 3;

    /** A control that is being clicked may be pushed out of view by so many lines, and still gets its click. */
    private static final int LINES_TO_FOLLOW_A_CLICK = 8;

    private final Ui ui;
    private final int id = Ui.newId();
    private final boolean oneTabStop;

    /** The line at the top edge, with a fraction. */
    private double position;

    private double lastPosition;
    private int linesOutOfView;
    private float height;
    private double grab;
    private float y;
    private float visibleLines = 1;

    public Scroller(Ui ui) {
        this(ui, false);
    }

    /** {@code oneTabStop} tells that Tab goes past the area as a whole, as it does with a list. */
    Scroller(Ui ui, boolean oneTabStop) {
        this.ui = ui;
        this.oneTabStop = oneTabStop;
    }

    /** Takes the wheel, draws the bar and clips to an area. Returns the width that is left for the lines. */
    public float begin(long lines, float x, float y, float width, float height) {
        Theme theme = ui.theme;
        this.y = y;
        this.height = height;
        visibleLines = Math.max(0, height + theme.gap()) / theme.line();
        double most = Math.max(0, (double) lines - visibleLines);
        if (ui.painter.isOver(x, y, width + theme.padding(), height)) {
            position -= ui.wheel() * LINES_PER_NOTCH;
        }
        boolean scrolls = most * theme.line() > 0.5;
        lastPosition = scrolls ? most : 0;
        if (scrolls) {
            bar(most, (float) (visibleLines / (double) lines), x + width - theme.px(7), height);
        }
        position = scrolls ? Math.max(0, Math.min(position, most)) : 0;
        ui.painter.pushClip(x - theme.padding(), y, width + 2 * theme.padding(), Math.max(0, height));
        linesOutOfView =
                Math.max(ui.focus.beginScrolling(this), ui.painter.isClickUnderWay() ? LINES_TO_FOLLOW_A_CLICK : 0);
        return scrolls ? width - barWidth() : width;
    }

    float barWidth() {
        return ui.theme.px(10);
    }

    private void bar(double most, float share, float x, float height) {
        Theme theme = ui.theme;
        float thumb = Math.min(height, Math.max(theme.px(24), height * share));
        float travel = Math.max(1, height - thumb);
        Painter.MouseState mouse = ui.painter.mouseOnlyArea(id, x, y, theme.px(11), height);
        double at = y + Math.max(0, Math.min(position / most, 1)) * travel;
        if (mouse == Painter.MouseState.PRESS) {
            grab = ui.mouseY() >= at && ui.mouseY() <= at + thumb ? ui.mouseY() - at : thumb / 2;
        }
        if (mouse == Painter.MouseState.PRESS || mouse == Painter.MouseState.HOLD) {
            position = (ui.mouseY() - grab - y) / travel * most;
        }
        ui.painter.fill(x + theme.px(3), (float) at, theme.px(6), thumb, mouse.isHot() ? Theme.DIM : Theme.BUTTON_HOT);
    }

    public void end() {
        ui.painter.popClip();
        ui.focus.endScrolling();
    }

    /** The first line to draw. While the focus moves, some lines out of view are drawn too. */
    public long first() {
        return Math.max(0, (long) position - linesOutOfView);
    }

    /** The line after the last one to draw. */
    public long last() {
        return (long) Math.ceil(position + visibleLines - 0.01) + linesOutOfView;
    }

    /** Whether anything between two heights on the screen is to be drawn. */
    public boolean draws(float from, float to) {
        float margin = linesOutOfView * ui.theme.line();
        return to > y - margin && from < y + height + margin;
    }

    /** The nearest line that is wholly in view. */
    long nearestVisible(long line) {
        return Math.max((long) Math.ceil(position - 0.01), Math.min(line, (long) (position + visibleLines + 0.01) - 1));
    }

    float top() {
        return y;
    }

    float bottom() {
        return y + height;
    }

    boolean isOneTabStop() {
        return oneTabStop;
    }

    int linesPerPage() {
        return Math.max(1, (int) visibleLines - 1);
    }

    /** Whether at least half of a line of a control can be seen. */
    boolean shows(float controlTop, float controlHeight) {
        float half = ui.theme.frame() / 2;
        return controlTop + controlHeight >= top() + half && controlTop <= bottom() - half;
    }

    /** Scrolls as little as it takes to show a control, and returns by how many pixels. */
    float reveal(float controlTop, float controlHeight) {
        float pixels = Math.min(controlTop - top(), Math.max(0, controlTop + controlHeight - bottom()));
        return scrollBy(pixels / ui.theme.line()) ? pixels : 0;
    }

    /** Scrolls down by some lines, as far as there are any. Returns whether anything moved. */
    boolean scrollBy(double lines) {
        double before = position;
        position = Math.max(0, Math.min(position + lines, lastPosition));
        return Math.abs(position - before) > 0.01;
    }

    public float yOf(long line) {
        return y + (float) Math.rint(((double) line - position) * ui.theme.line());
    }

    /** Scrolls as little as it takes to show some lines. */
    public void show(long line, int count) {
        position = Math.min((double) line, Math.max(position, (double) (line + count) - visibleLines));
    }

    /** Scrolls a line to the middle, unless it can be seen. */
    public void center(long line) {
        if ((double) line < position || (double) line + 1 > position + visibleLines) {
            position = (double) line - Math.floor(visibleLines / 2);
        }
    }
}
