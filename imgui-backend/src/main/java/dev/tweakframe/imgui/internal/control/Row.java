package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.kit.Entry;
import dev.tweakframe.imgui.internal.kit.Pen;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.Drafts;
import dev.tweakframe.internal.dialog.Edit;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.Value;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The row that is being drawn: where its control goes, and how it makes an edit. One object serves all rows of a view. */
final class Row {
    final Ui ui;
    final Gestures gestures;
    final RowsView view;

    @SuppressWarnings("NullAway.Init")
    Node node;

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

    @Nullable
    Edit pending;

    Row(Ui ui, Gestures gestures, RowsView view) {
        this.ui = ui;
        this.gestures = gestures;
        this.view = view;
    }

    void load(Node node) {
        this.node = node;
        state = RowState.of(node);
        Drafts drafts = dialog().drafts();
        pending = drafts.pending(node);
        invalid = drafts.problem(node) != null;
        editable = node.isEnabled()
                && !node.isReadOnly()
                && node.failure() == null
                && (!(node.control() instanceof Value value) || value.isWritable());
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
        return pending != null && pending.value() instanceof Edit.Unreadable typed ? typed.text() : null;
    }

    Pen.Touch touch(int part, float x, float y, float width, float height) {
        return editable ? ui.pen.touch(id(part), x, y, width, height) : Pen.Touch.NONE;
    }

    /** Draws the ground of a control, which tells whether it can be edited, is refused or is pending. */
    void frame(Pen.Touch touch, float x, float y, float width, float height) {
        frame(touch, x, y, width, height, 0, 0);
    }

    /** The same, with so many pixels from the left in another colour. No pixel is filled twice. */
    void frame(Pen.Touch touch, float x, float y, float width, float height, float level, int levelColor) {
        int color = invalid ? Theme.ERROR_DEEP : !editable ? Theme.BAND : touch.isHot() ? Theme.FRAME_HOT : Theme.FRAME;
        ui.pen.fill(x, y, level, height, levelColor);
        ui.pen.fill(x + level, y, width - level, height, color);
        if (invalid || pending != null) {
            ui.pen.outline(x, y, width, height, invalid ? Theme.ERROR : Theme.ACCENT);
        }
    }

    /** Whether a click, or Tab, asks to type in a part now. */
    boolean startsTyping(int part, boolean clicked) {
        return editable && (view.takeTurn(node, part) || clicked);
    }

    void type(int part, String text, Entry.Style style, Function<String, @Nullable Object> parse) {
        Node typed = node;
        gestures.type(node, id(part), text, style, parse, exit -> view.typingEnded(typed, part, exit));
    }

    void propose(@Nullable Object edit) {
        gestures.propose(node, () -> edit);
    }
}
