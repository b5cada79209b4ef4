package dev.tweakframe.imgui.internal.table;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Scroller;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.table.Table;
import dev.tweakframe.internal.tree.RowNode;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;

/** The window of one table: its filter, the headings of its columns, the lines in view, and a count. */
final class TableView {
    private static final int USUAL_LINES = 14;
    private static final int SELECT_ALL = 0;
    private static final int SCROLL_LEFT = 1;
    private static final int SCROLL_RIGHT = 2;
    private static final int FIRST_HEADING = 3;
    private static final int FIRST_LINE = FIRST_HEADING + Table.MAX_COLUMNS;

    private final Ui ui;
    private final Table table;
    private final RowsView cells;
    private final String title;
    private final Window window;
    private final TextBox filter;
    private final Scroller scroller;
    private final int id = Ui.newId();
    private final Runnable content = this::drawContent;
    private final Runnable shareEdit;

    /** The left edge of each column in view, and after them the right edge of the last. */
    private final float[] edges = new float[Table.MAX_COLUMNS + 1];

    private int firstColumn;
    private int columnsInView;
    private int lastClickedLine;
    private boolean mouseDown;

    TableView(Ui ui, Table table, RowsView cells) {
        this.ui = ui;
        this.table = table;
        this.cells = cells;
        title = table.title();
        window = new Window(ui, Window.Kind.DIALOG, null);
        filter = new TextBox(ui, "Filter, such as life < 10");
        scroller = new Scroller(ui);
        shareEdit = () -> table.shareEdit(mouseDown);
    }

    boolean shows(RowNode row) {
        return table.shows(row);
    }

    void raise() {
        window.raise();
    }

    /** Returns whether the window is still open. */
    boolean draw() {
        mouseDown = ImGui.isMouseDown(ImGuiMouseButton.Left);
        boolean open = table.isAlive();
        if (open) {
            table.update(mouseDown || ui.entry.isOn());
            window.draw(title, preferredWidth(), (Math.min(table.size(), USUAL_LINES) + 3) * ui.theme.line(), content);
            open = !window.wasClosed();
        }
        if (!open) {
            table.close();
        } else if (table.hasEditToShare()) {
            ui.later(shareEdit);
        }
        return open;
    }

    private float preferredWidth() {
        float width = indexWidth() + ui.theme.px(12);
        for (int column = 0; column < table.headings().size(); column++) {
            width += leastWidth(column) + ui.theme.px(8);
        }
        return Math.max(ui.theme.px(320), Math.min(width, ui.theme.px(820)));
    }

    private float indexWidth() {
        return ui.theme.px(table.hasKeys() ? 104 : 72);
    }

    private float leastWidth(int index) {
        int numbers = table.numbersIn(index);
        float forHeading = Math.min(
                ui.text.width(table.headings().get(index)) + ui.theme.frame() + ui.theme.px(6), ui.theme.px(140));
        return Math.max(forHeading, numbers == 1 ? ui.theme.px(72) : numbers * ui.theme.px(54));
    }

    private void drawContent() {
        float x = window.left();
        float y = window.top();
        float width = window.innerWidth();
        float line = ui.theme.line();
        float footer = y + window.innerHeight() - ui.theme.frame();
        if (filter.draw(x, y, width)) {
            table.filter(filter.text());
            scroller.show(0, 1);
        }
        float room = width - ui.theme.px(10); // For the scroll bar either way, so that the columns stay where they are.
        placeColumns(x + indexWidth(), room - indexWidth());
        drawHeadings(x, y + line);
        scroller.begin(table.lineCount(), x, y + 2 * line, width, footer - y - 2 * line - ui.theme.gap());
        try {
            for (int each = (int) scroller.first(); each < Math.min(table.lineCount(), scroller.last()); each++) {
                drawLine(each, x, scroller.yOf(each));
            }
        } finally {
            scroller.end();
        }
        drawFooter(x, footer, width);
    }

    /** Shows as many columns as fit, from the first that the user has scrolled to, and shares the rest of the room out. */
    private void placeColumns(float x, float room) {
        firstColumn = Math.max(0, Math.min(firstColumn, table.headings().size() - 1));
        float needed = 0;
        columnsInView = 0;
        for (int column = firstColumn;
                column < table.headings().size() && (columnsInView == 0 || needed + leastWidth(column) <= room);
                column++) {
            needed += leastWidth(column);
            columnsInView++;
        }
        float taken = 0;
        for (int i = 0; i <= columnsInView; i++) {
            edges[i] = Math.round(x + taken * room / Math.max(1, needed));
            taken += i < columnsInView ? leastWidth(firstColumn + i) : 0;
        }
    }

    private float cellWidth(int i) {
        return Math.max(1, edges[i + 1] - edges[i] - ui.theme.gap());
    }

    private void drawHeadings(float x, float y) {
        float size = ui.theme.frame();
        boolean any = table.selectedCount() > 0;
        if (selectionBox(SELECT_ALL, any ? "None" : "All", false, x, y)) {
            ui.later(any ? table::clearSelection : () -> table.select(0, table.lineCount(), true));
        }
        for (int i = 0; i < columnsInView; i++) {
            int column = firstColumn + i;
            boolean sorted = column == table.sortColumn();
            Painter.MouseState mouse =
                    ui.painter.mouseArea(Ui.partOf(id, FIRST_HEADING + column), edges[i], y, cellWidth(i), size);
            ui.painter.fill(edges[i], y, cellWidth(i), size, mouse.isHot() ? Theme.FRAME : Theme.BAND);
            ui.text.fitted(
                    table.headings().get(column),
                    edges[i] + ui.theme.px(6),
                    y,
                    cellWidth(i) - ui.theme.px(6) - (sorted ? size * 0.7f : 0),
                    sorted ? Theme.TEXT : Theme.LABEL);
            if (sorted) {
                drawSortArrow(edges[i] + cellWidth(i) - size / 2, y + size / 2);
            }
            if (mouse == Painter.MouseState.CLICK) {
                ui.later(() -> table.sortBy(column));
            }
        }
    }

    private void drawSortArrow(float x, float y) {
        float half = ui.theme.px(4);
        float tip = table.isDescending() ? half * 0.7f : -half * 0.7f;
        ui.painter.list().addTriangleFilled(x - half, y - tip, x + half, y - tip, x, y + tip, Theme.ACCENT);
    }

    private boolean selectionBox(int part, String label, boolean selected, float x, float y) {
        float width = indexWidth() - ui.theme.gap();
        Painter.MouseState mouse = ui.painter.mouseArea(Ui.partOf(id, part), x, y, width, ui.theme.frame());
        ui.painter.fill(
                x, y, width, ui.theme.frame(), selected ? Theme.ACCENT_DEEP : mouse.isHot() ? Theme.FRAME : Theme.BAND);
        ui.text.fitted(label, x + ui.theme.px(6), y, width - ui.theme.px(6), selected ? Theme.TEXT : Theme.LABEL);
        if (mouse == Painter.MouseState.HOVER) {
            ui.tooltip("Click to select, with Shift for a range. An edit of a selected line is made to all of them.");
        }
        return mouse == Painter.MouseState.CLICK;
    }

    private void drawLine(int line, float x, float y) {
        RowNode element = table.rowAt(line);
        if (element == null) {
            ui.text.line("gone", x + ui.theme.px(6), y, indexWidth(), Theme.DIM);
            return;
        }
        boolean selected = table.isSelected(element);
        if (selectionBox(FIRST_LINE + line, element.label(), selected, x, y)) {
            int from = ui.keys.isShiftDown() ? lastClickedLine : line;
            lastClickedLine = line;
            ui.later(() -> table.select(from, line, from != line || !selected));
        }
        for (int i = 0; i < columnsInView; i++) {
            RowNode cell = table.cell(element, firstColumn + i);
            if (cell != null) {
                cells.drawCell(cell, edges[i], y, cellWidth(i));
            }
        }
    }

    private void drawFooter(float x, float y, float width) {
        float right = x + width;
        if (columnsInView < table.headings().size()) {
            float button = ui.theme.px(28);
            right -= 2 * button + ui.theme.gap();
            if (ui.painter.button(Ui.partOf(id, SCROLL_LEFT), "<", right, y, button, Theme.BUTTON, firstColumn > 0)) {
                firstColumn--;
            }
            boolean more = firstColumn + columnsInView < table.headings().size();
            if (ui.painter.button(
                    Ui.partOf(id, SCROLL_RIGHT), ">", right + button + ui.theme.gap(), y, button, Theme.BUTTON, more)) {
                firstColumn++;
            }
        }
        if (!table.problem().isEmpty() || table.isWorking()) {
            ui.text.fitted(
                    table.isWorking() ? "Working..." : table.problem(),
                    x,
                    y,
                    right - x,
                    table.isWorking() ? Theme.DIM : Theme.ERROR);
            return;
        }
        ui.digits.setLength(0);
        // The lines of a sorted or filtered table lag behind a list that shrinks.
        ui.digits
                .append(Math.min(table.lineCount(), table.size()))
                .append(" of ")
                .append(table.size());
        if (table.selectedCount() > 0) {
            ui.digits.append(", ").append(table.selectedCount()).append(" selected");
        }
        ui.text.digits(ui.digits, x + ui.theme.px(2), y, Theme.DIM);
    }
}
