package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.PendingEdits;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The row that is being drawn: where its control goes, and how it makes an edit. One object serves all rows of a view. */
final class RowContext {
    final Ui ui;
    final EditGestures gestures;
    final RowsView view;

    @SuppressWarnings("NullAway.Init")
    RowNode node;

    @SuppressWarnings("NullAway.Init")
    RowState state;

    /** Where the row starts, with its indent. */
    float left;

    // The control's area.
    float x;
    float y;
    float width;

    boolean editable;
    boolean invalid;

    /** Why the row has a lock mark, if it has one. */
    @Nullable
    String lockReason;

    /** Whether other rows are on its line, so that Left and Right are needed to reach them. */
    boolean sharesLine;

    /** Whether it is a cell of a table, which has one line and is scrolled by the table. */
    boolean inTable;

    /** Whether an edit of the row waits for Apply, or for the dialog's executor. */
    boolean pending;

    RowContext(Ui ui, EditGestures gestures, RowsView view) {
        this.ui = ui;
        this.gestures = gestures;
        this.view = view;
    }

    void load(RowNode node) {
        this.node = node;
        state = RowState.of(node);
        PendingEdits pendingEdits = dialog().pendingEdits();
        pending = pendingEdits.isPending(node);
        invalid = pendingEdits.problem(node) != null;
        lockReason = node.lockReason();
        editable = node.isEnabled()
                && !node.isReadOnly()
                && lockReason == null
                && node.failure() == null
                && (!(node.control() instanceof ValueControl value) || value.isWritable());
    }

    DialogModel dialog() {
        return DialogModel.of(node);
    }

    int id(int part) {
        return Ui.partOf(node.id(), part);
    }

    int textColor() {
        return editable ? Theme.TEXT : node.isEnabled() ? Theme.LABEL : Theme.DIM;
    }

    /** What was typed and could not be read, while that waits in a staged dialog. */
    @Nullable
    String unreadable() {
        return pending ? dialog().pendingEdits().unreadableText(node) : null;
    }

    Painter.MouseState mouseArea(int part, float x, float y, float width, float height) {
        return editable ? ui.painter.mouseArea(id(part), x, y, width, height) : Painter.MouseState.NONE;
    }

    /** Draws the background of a control, which tells whether it can be edited, is refused or is pending. */
    void frame(Painter.MouseState mouse, float x, float y, float width, float height) {
        frame(mouse, x, y, width, height, 0, 0);
    }

    /** The same, with the first {@code level} pixels in another colour, for a slider. No pixel is filled twice. */
    void frame(Painter.MouseState mouse, float x, float y, float width, float height, float level, int levelColor) {
        int color = invalid ? Theme.ERROR_DEEP : !editable ? Theme.BAND : mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME;
        ui.painter.fill(x, y, level, height, levelColor);
        ui.painter.fill(x + level, y, width - level, height, color);
        if (invalid || pending) {
            ui.painter.outline(x, y, width, height, invalid ? Theme.ERROR : Theme.ACCENT);
        }
    }

    /** Whether a click, or Tab, asks to type in a part now. */
    boolean startsTyping(int part, boolean clicked) {
        return editable && (clicked || ui.focus.wasTabbedTo(id(part)));
    }

    void type(int part, String text, TextEntry.Style style, Function<String, @Nullable Object> parse) {
        gestures.type(node, id(part), text, style, parse, null);
    }

    void propose(@Nullable Object edit) {
        gestures.propose(node, () -> edit);
    }
}
