package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.FocusMove;
import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.SameLineGroup;
import dev.tweakframe.internal.value.Control;
import dev.tweakframe.internal.value.ValueControl;
import imgui.ImGui;

/** Lays out and draws one row of any kind: its marks, its label in the left column, its control and its refusal. */
final class RowPainter {
    private static final int MAX_INDENT = 12;

    /** The part of a row that has the focus if it has no control that can. */
    private static final int WHOLE_ROW = -1;

    private final Ui ui;
    private final RowContext row;
    private final RowDecorator decorator;
    private final boolean paths;

    /** The widest label so far, with its indent, at scale 1. The column only grows, so it does not jitter. */
    private float widestLabel;

    private boolean anyRowFolds;
    private boolean drawing;
    private float left;
    private float right;
    private float column;
    private float squeeze;

    /** {@code paths} tells that the labels are paths, as among the favourites. */
    RowPainter(Ui ui, RowContext row, RowDecorator decorator, boolean paths) {
        this.paths = paths;
        this.ui = ui;
        this.row = row;
        this.decorator = decorator;
    }

    float labelWidth() {
        return widestLabel * ui.theme.scale();
    }

    /** The largest ratio of needed to actual width among the controls that were measured. */
    float squeeze() {
        return squeeze;
    }

    /** Sets where rows go. Without {@code drawing} they are only measured. */
    void begin(float x, float width, boolean drawing) {
        this.drawing = drawing;
        squeeze = 1;
        left = x;
        right = x + width;
        column = x + Math.round(Math.max(0.25f * width, Math.min(labelWidth(), (paths ? 0.6f : 0.5f) * width)));
    }

    /** Returns how many lines the row takes. */
    int paint(RowNode node, int depth, float y) {
        float x = left + Math.min(depth, MAX_INDENT) * ui.theme.px(12);
        row.sharesLine = node.control() instanceof SameLineGroup;
        if (!(node.control() instanceof SameLineGroup line)) {
            return cell(node, x, column, right, y);
        }
        return line(line, x, y);
    }

    /** Draws a row's control alone and on one line, as a cell of a table. The reason for a refusal is its tooltip. */
    void paintControl(RowNode node, float x, float y, float width) {
        drawing = true;
        row.sharesLine = true;
        row.inTable = true;
        try {
            load(node);
            row.left = x;
            row.x = x;
            row.y = y;
            row.width = Math.max(1, width);
            String reason = row.invalid ? row.dialog().pendingEdits().problem(node) : null;
            if (reason != null && ui.painter.isOver(x, y, width, ui.theme.frame())) {
                ui.tooltip(reason);
            } else if (reason != null && ui.focus.isWithin(x, y, width, ui.theme.frame())) {
                ui.tooltipOfFocus(reason, x, y + ui.theme.line());
            }
            controlWithStop(row.state.renderer(), x + width, 1);
        } catch (RuntimeException changedSinceItWasRead) {
            ui.text.fitted(Failures.describe(changedSinceItWasRead), x, y, width, Theme.ERROR);
        } finally {
            row.inTable = false;
        }
    }

    private void load(RowNode node) {
        row.load(node);
        // This reads the row again, which may then be of another kind.
        row.pending = row.pending && row.dialog().pendingEdits().showPending(node);
        row.state = RowState.of(node);
    }

    /** Buttons and check boxes on a shared line take the width that they need, and the others share the rest. */
    private int line(SameLineGroup line, float x, float y) {
        float gap = ui.theme.px(6);
        float free = right - x + gap;
        int sharing = 0;
        int shown = 0;
        for (int i = 0; i < line.count(); i++) {
            if (line.child(i).passesCondition()) {
                row.load(line.child(i).refresh());
                float fixed = row.state.renderer().width(row, row.node.control());
                free -= lead(shown++ == 0, x) + fixed + gap;
                sharing += fixed == 0 ? 1 : 0;
            }
        }
        int lines = 1;
        float from = x;
        for (int i = 0; i < line.count(); i++) {
            if (line.child(i).passesCondition()) {
                row.load(line.child(i));
                float fixed = row.state.renderer().width(row, row.node.control());
                boolean stretches =
                        fixed == 0 || (sharing == 0 && row.node.control() == Control.Plain.BUTTON) || free < 0;
                float start = from + lead(from == x, x);
                float share = stretches ? free / (sharing == 0 || free < 0 ? shown : sharing) : 0;
                float end = Math.min(right, Math.round(start + Math.max(ui.theme.frame(), fixed + share)));
                lines = Math.max(lines, cell(row.node, from, start, end, y));
                from = end + gap;
            }
        }
        return lines;
    }

    /** The room for the label of a cell on a shared line. */
    private float lead(boolean first, float x) {
        if (!row.state.renderer().isLabelled(row)) {
            return 0;
        }
        return first
                ? column - x
                : Math.min(ui.text.width(row.node.label()), 0.2f * (right - left)) + 2 * ui.theme.px(6);
    }

    private int cell(RowNode node, float x, float controlX, float end, float y) {
        try {
            load(node);
            ControlRenderer<Control> renderer = row.state.renderer();
            boolean labelled = renderer.isLabelled(row) || (node.failure() != null && !node.isRoot());
            row.left = x;
            row.x = labelled ? Math.max(x, controlX) : x;
            row.y = y;
            row.width = Math.max(1, end - row.x);
            if (labelled) {
                label(x, controlX == column);
            }
            int lines = node.failure() == null ? renderer.lines(row, node.control()) : 1;
            if (drawing) {
                controlWithStop(renderer, end, lines);
            } else {
                squeeze = Math.max(squeeze, renderer.minWidth(row, node.control()) / row.width);
            }
            return lines + refusal(lines, end);
        } catch (RuntimeException changedSinceItWasRead) {
            if (drawing) {
                ui.text.fitted(Failures.describe(changedSinceItWasRead), controlX, y, end - controlX, Theme.ERROR);
            }
            return 1;
        }
    }

    private void label(float x, boolean inColumn) {
        RowNode node = row.node;
        boolean container = node.control() instanceof Container;
        anyRowFolds |= container;
        // Once any row has a fold arrow, all labels leave room for one, so that they line up.
        float start = x + (!inColumn ? ui.theme.px(6) : anyRowFolds ? ui.theme.px(14) : ui.theme.px(4));
        if (inColumn) {
            widestLabel = Math.max(
                    widestLabel, (start - left + ui.text.width(node.label()) + ui.theme.px(12)) / ui.theme.scale());
        }
        if (!drawing) {
            return;
        }
        if (container) {
            ui.painter.icon(node.isOpen() ? Icon.DOWN : Icon.RIGHT, x - ui.theme.px(5), row.y, Theme.LABEL);
        }
        boolean tweaked = ui.workspace().isTweaked(node);
        if (tweaked) {
            ui.painter.dot(start - ui.theme.px(5), row.y + ui.theme.frame() / 2, 2 * ui.theme.scale(), Theme.ACCENT);
        }
        float room = row.x - start - ui.theme.gap();
        if (paths) {
            ui.text.ending(node.label(), start, row.y, room, labelColor(tweaked));
        } else {
            ui.text.fitted(node.label(), start, row.y, room, labelColor(tweaked));
        }
    }

    private int labelColor(boolean tweaked) {
        if (row.invalid || row.pending) {
            return row.invalid ? Theme.ERROR : Theme.ACCENT;
        }
        Integer tint = row.node.tint();
        return !row.node.isEnabled() ? Theme.DIM : tint != null ? Theme.rgb(tint) : tweaked ? Theme.TEXT : Theme.LABEL;
    }

    /** The arrows stop at a row with nothing to edit too, so that it can be scrolled to, read and given a menu. */
    private void controlWithStop(ControlRenderer<Control> renderer, float end, int lines) {
        int stops = ui.focus.stopCount();
        control(renderer, end, lines);
        if (stops >= 0 && stops == ui.focus.stopCount()) {
            float height = lines * ui.theme.line() - ui.theme.gap();
            ui.focus.stop(row.id(WHOLE_ROW), row.left, row.y, end - row.left, height, false);
        }
    }

    private void control(ControlRenderer<Control> renderer, float end, int lines) {
        RowNode node = row.node;
        float height = lines * ui.theme.line();
        float width = end - row.left;
        boolean hovered = ui.painter.isOver(row.left, row.y, width, height);
        boolean focused = ui.focus.isWithin(row.left, row.y, width, height);
        if (hovered || focused) {
            decorator.hovered(node);
            showTooltip(hovered, focused, row.y + height);
            if (ui.painter.isRightClicked(row.left, row.y, width, height) && !ui.entry.isOn()) {
                ui.popup.open(new RowMenu(ui, row.gestures, decorator, node, row.editable));
            }
        }
        if (focused
                && !node.isRoot()
                && (node.control() instanceof Container || GroupRenderer.INSTANCE.equals(renderer))) {
            ui.focus.pressWith(row.id(0), node.isOpen() ? FocusMove.LEFT : FocusMove.RIGHT);
        }
        if (node.failure() != null) {
            ui.text.fitted(node.failure(), row.x, row.y, row.width, Theme.ERROR);
            return;
        }
        if (node.control() instanceof ValueControl && lines == 1) {
            row.width -= RowMarks.draw(row, end);
            row.width -= decorator.decorate(node, row.x + row.width, row.y, row.width);
        }
        renderer.draw(row, node.control());
    }

    private void showTooltip(boolean hovered, boolean focused, float bottom) {
        String tooltip = row.node.tooltip();
        if (hovered && tooltip != null) {
            ui.tooltip(tooltip);
        }
        String hint = row.node.lockReason() != null ? row.node.lockReason() : tooltip;
        if (focused && hint != null) {
            ui.tooltipOfFocus(hint, row.x, bottom);
        }
    }

    /** In a live dialog the reason stands under the control. A staged one lists its reasons in a box. */
    private int refusal(int lines, float end) {
        String reason = row.invalid && !row.dialog().isStaged()
                ? row.dialog().pendingEdits().problem(row.node)
                : null;
        if (reason == null) {
            return 0;
        }
        float x = ui.text.width(reason) <= end - row.x ? row.x : row.left;
        if (drawing) {
            ImGui.setCursorScreenPos(x, row.y + lines * ui.theme.line() + ui.theme.px(1));
            ui.text.paragraph(reason, end - x, Theme.ERROR);
        }
        return ParagraphRenderer.linesFor(ui, ui.text.paragraphHeight(reason, end - x));
    }
}
