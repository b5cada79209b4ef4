package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what the user does to rows into edits. A gesture fixes its target as it begins, and its edits are made after the frame. */
public final class EditGestures {
    private final Ui ui;
    final NumberGestures numbers;

    public EditGestures(Ui ui) {
        this.ui = ui;
        numbers = new NumberGestures(ui, this);
    }

    /** The place that a row shows now. If that is gone, the user is told and the result is null. */
    public @Nullable EditTarget targetOf(RowNode row) {
        try {
            return EditTarget.of(row);
        } catch (Refusal gone) {
            ui.notice(row.label() + ": " + gone.reason());
            return null;
        }
    }

    /** Proposes an edit that is made in one go. It is worked out after the frame, and may be refused there. */
    public void propose(RowNode row, Supplier<@Nullable Object> edit) {
        propose(targetOf(row), "", edit);
    }

    /** Proposes one edit of a gesture. All edits with the same target are one entry in the undo history. */
    public void propose(@Nullable EditTarget target, String typed, Supplier<@Nullable Object> edit) {
        if (target != null) {
            ui.later(() -> DialogModel.of(target.row()).pendingEdits().propose(target, typed, edit));
        }
    }

    /** Takes back all edits of a gesture, and its entry in the undo history. */
    void cancel(@Nullable EditTarget target) {
        if (target != null) {
            ui.later(() -> ui.workspace().cancelEdit(target));
        }
    }

    /**
     * Opens the entry on a row. With an {@code incrementer}, which gives the text of the next number, Up and Down apply
     * that at once, and Escape takes it back.
     */
    void type(
            RowNode row,
            int id,
            String text,
            TextEntry.Style style,
            Function<String, @Nullable Object> parse,
            TextEntry.@Nullable Incrementer incrementer) {
        EditTarget target = targetOf(row);
        if (target == null) {
            return;
        }
        TypedEdit edit = new TypedEdit(ui, this, target, parse);
        ui.entry.begin(id, text, style, edit);
        ui.entry.setCaption(row.label());
        if (incrementer != null) {
            ui.entry.setIncrementer((typed, count) -> edit.incremented(incrementer.increment(typed, count)));
        }
    }

    public void endFrame() {
        numbers.endFrame();
    }
}
