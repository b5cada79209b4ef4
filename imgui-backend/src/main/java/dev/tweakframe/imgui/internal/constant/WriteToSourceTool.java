package dev.tweakframe.imgui.internal.constant;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.constant.dialog.ConstantsDialog;
import dev.tweakframe.internal.constant.dialog.SourceDiff;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Shows what Write to source would change, and writes it when the user agrees. */
public final class WriteToSourceTool implements Tool, OverlayPart {
    private static final int MIN_ROWS = 4;
    private static final int MAX_ROWS = 16;

    private final Ui ui;
    private final ConstantsDialog constants;
    private final SourceDiff diff;
    private final ListBox list;
    private final int id = Ui.newId();
    private final ToolView window;
    private List<SourceDiff.Line> lines = List.of();
    private List<Parts> parts = List.of();
    private boolean diffArrived;

    /** A line's text before, in and after its change. */
    private record Parts(String head, String change, String tail) {
        static Parts of(SourceDiff.Line line) {
            String text = line.text();
            return new Parts(
                    text.substring(0, line.start()),
                    text.substring(line.start(), line.end()),
                    text.substring(line.end()));
        }
    }

    private WriteToSourceTool(Ui ui, ConstantsDialog constants) {
        this.ui = ui;
        this.constants = constants;
        diff = constants.diff();
        list = new ListBox(ui, this::drawLine);
        window = new ToolView(ui, this);
    }

    /** Adds the tool to an overlay, if the agent has found constants. */
    public static void addTo(OverlayView overlayView, Ui ui, @Nullable ConstantsDialog constants) {
        if (constants != null) {
            overlayView.add(new WriteToSourceTool(ui, constants));
        }
    }

    @Override
    public String title() {
        return ConstantsDialog.WRITE_TO_SOURCE;
    }

    @Override
    public float preferredWidth() {
        return 560;
    }

    @Override
    public float preferredRows() {
        return Math.max(MIN_ROWS, Math.min(lines.size(), MAX_ROWS)) + 1.5f;
    }

    @Override
    public void menu() {
        window.menu();
    }

    @Override
    public void draw() {
        update();
        // The window takes its size and its place from the diff, so it waits for the first one.
        diffArrived = window.isOpen() && (diffArrived || diff.isCurrent());
        if (diffArrived || !window.isOpen()) {
            window.draw();
        }
    }

    private void update() {
        if (constants.takeDiffRequest()) {
            diff.outdate();
            window.show();
        }
        if (window.isOpen()) {
            diff.update();
        } else {
            diff.outdate();
        }
        if (lines != diff.lines()) {
            lines = diff.lines();
            parts = lines.stream().map(Parts::of).toList();
        }
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        float buttons = y + height - ui.theme.frame();
        if (!lines.isEmpty()) {
            list.draw(lines.size(), -1, x, y, width, buttons - y - ui.theme.gap());
        } else if (diff.isCurrent()) {
            ui.text.fitted(
                    "The sources have the game's values. Edit a constant first.",
                    x + ui.theme.px(6),
                    y,
                    width,
                    Theme.DIM);
        }
        float write = ui.painter.buttonWidth("Write");
        if (ui.painter.button(
                Ui.partOf(id, 0),
                "Write",
                x,
                buttons,
                write,
                Theme.ACCENT_DEEP,
                diff.isCurrent() && diff.writableFiles() > 0)) {
            ui.later(() -> diff.write(this::written));
        }
        float cancel = ui.painter.buttonWidth("Cancel");
        if (ui.painter.button(
                Ui.partOf(id, 1), "Cancel", x + write + ui.theme.gap(), buttons, cancel, Theme.BUTTON, true)) {
            window.hide();
        }
    }

    private void written(boolean everything) {
        if (everything) {
            window.hide();
        }
    }

    private void drawLine(int index, float x, float y, float width) {
        SourceDiff.Line line = lines.get(index);
        switch (line.kind()) {
            case FILE -> {
                ui.painter.fill(x - ui.theme.px(6), y, width + ui.theme.px(12), ui.theme.frame(), Theme.BAND);
                ui.text.ending(line.text(), x, y, width, Theme.TEXT);
            }
            case REFUSAL -> ui.text.fitted(line.text(), x, y, width, Theme.ERROR);
            case BEFORE, AFTER -> drawCode(line, parts.get(index), x, y, width);
        }
    }

    /** A long line is cut at its start, so that the change stays in view. */
    private void drawCode(SourceDiff.Line line, Parts code, float x, float y, float width) {
        boolean after = line.kind() == SourceDiff.Line.Kind.AFTER;
        int color = after ? Theme.TEXT : Theme.DIM;
        float gutter = ui.theme.px(52);
        ui.text.line(line.number(), x, y, gutter, Theme.DIM);
        ui.text.line(after ? "+" : "-", x + gutter - ui.theme.px(14), y, gutter, color);

        float right = x + width;
        float head = Math.min(ui.text.width(code.head), 0.7f * (width - gutter));
        ui.text.ending(code.head, x + gutter, y, head + 1, color);
        float from = x + gutter + head;
        float change = Math.min(ui.text.width(code.change), right - from);
        ui.painter.fill(
                from - 1,
                y + ui.theme.px(2),
                change + 2,
                ui.theme.frame() - ui.theme.px(4),
                after ? Theme.ACCENT_DEEP : Theme.FRAME);
        ui.text.fitted(code.change, from, y, right - from, after ? Theme.TEXT : Theme.LABEL);
        ui.text.fitted(code.tail, from + change, y, Math.max(0, right - from - change), color);
    }
}
