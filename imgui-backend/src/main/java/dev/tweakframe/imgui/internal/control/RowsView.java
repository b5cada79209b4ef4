package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Scroller;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.tree.RowLayout;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowRevealer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scrolling view of a tree of rows. Only those on screen are read and drawn. */
public final class RowsView {
    private static final int LINES_TO_SIZE_BY = 40;
    private static final float SECONDS_TO_FLASH = 1.5f;

    private final Ui ui;
    private final RowNode root;
    private final RowLayout layout = new RowLayout();
    private final Scroller scroller;
    private final RowPainter painter;

    private final RowRevealer reveal;
    private final RowLayout.Visitor visitor = this::visit;

    private long lines;
    private boolean drawing;
    private float x;
    private float width;
    private long flashedLine;
    private float flash;
    private boolean focusFlashed;

    public RowsView(Ui ui, EditGestures gestures, RowDecorator decorator, RowNode root) {
        this.ui = ui;
        this.root = root;
        scroller = new Scroller(ui);
        RowContext row = new RowContext(ui, gestures, this);
        painter = new RowPainter(ui, row, decorator, root.holdsCollectedRows());

        reveal = new RowRevealer(root);
    }

    /** Reads the open rows, and returns the height of all rows. Call it in each frame, before drawing. */
    public float measure() {
        lines = layout.measure(root);
        return Math.max(1, Math.min(lines, Short.MAX_VALUE)) * ui.theme.line() - ui.theme.gap();
    }

    public long lines() {
        return lines;
    }

    /** Measures the first rows without drawing them, and returns the width that would suit them. */
    public float preferredWidth() {
        float preferred = ui.theme.px(300);
        drawing = false;
        for (int round = 0; round < 4; round++) {
            measure();
            painter.begin(0, preferred, false);
            layout.visit(root, 0, LINES_TO_SIZE_BY, visitor);
            float forLabels = Math.min(painter.labelWidth(), ui.theme.px(210)) + ui.theme.px(220);
            preferred = Math.max(forLabels, Math.min(preferred * Math.min(painter.squeeze(), 1.3f), ui.theme.px(680)));
        }
        float least = ui.theme.px(root.leastWindowWidth());
        return (float) Math.ceil(Math.max(preferred, least));
    }

    public void draw(float x, float y, float width, float height) {

        long found = reveal.advance();
        if (reveal.isUnderWay()) {
            ui.focus.expectAnotherFrame();
        }
        if (found >= 0) {
            flashLine(found);
        }
        this.x = x;
        this.width = scroller.begin(lines, x, y, width, height);
        try {
            if (focusFlashed) {
                focusFlashed = false;
                ui.focus.moveNear(x, scroller.yOf(flashedLine));
            }
            if (flash > 0) {
                flash -= ui.seconds();
                int color = Theme.mix(Theme.WINDOW, Theme.ACCENT_DEEP, Math.max(0, Math.min(1, flash)));
                ui.painter.fill(
                        x - ui.theme.gap(),
                        scroller.yOf(flashedLine) - ui.theme.px(2),
                        this.width + 2 * ui.theme.gap(),
                        ui.theme.line(),
                        color);
            }
            drawing = true;
            painter.begin(x, this.width, true);
            layout.visit(root, scroller.first(), scroller.last(), visitor);
            if (lines == 0) {
                ui.text.line("Nothing to show", x, y, width, Theme.DIM);
            }
        } finally {
            scroller.end();
        }
    }

    /** Draws the control of one refreshed row alone, for a table that does its own layout and scrolling. */
    public void drawCell(RowNode node, float x, float y, float width) {
        painter.paintControl(node, x, y, width);
    }

    private int visit(@Nullable RowNode node, int depth, long line) {
        if (node != null) {
            return painter.paint(node, depth, drawing ? scroller.yOf(line) : 0);
        }
        if (drawing) {
            ui.text.line("...", x + (depth + 1) * ui.theme.px(12), scroller.yOf(line), width, Theme.DIM);
        }
        return 1;
    }

    /** Opens the rows that lead to one, and scrolls to it. */
    public void reveal(List<RowNode> chain) {
        reveal.start(chain);
    }

    /** Whether anything between two heights on the screen is to be drawn. */
    boolean draws(float top, float bottom) {
        return scroller.draws(top, bottom);
    }

    void jump(RowNode collection, String typed) {
        try {
            if (collection.control() instanceof ElementsBranch elements) {
                flashLine(RowLayout.lineOf(collection, elements.parseIndex(typed)));
            }
        } catch (Refusal refusal) {
            ui.notice("Index: " + refusal.reason());
        }
    }

    private void flashLine(long line) {
        scroller.center(line);
        flashedLine = line;
        flash = SECONDS_TO_FLASH;
        focusFlashed = true;
    }
}
