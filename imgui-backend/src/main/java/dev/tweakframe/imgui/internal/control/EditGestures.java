package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.PendingEdits;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.NumberControl;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns what the user does to rows into edits. Each fixes its target as it begins, and is proposed after the frame. */
public final class EditGestures {
    private static final float PIXELS_TO_START = 3;
    private static final float FINE = 0.1f;

    private final Ui ui;

    // The drag. There is one mouse, so there is one at a time.
    private @Nullable EditTarget dragged;
    private @Nullable Number start;
    private @Nullable Number value;
    private float lastX;
    private double pixels;
    private boolean moving;

    public EditGestures(Ui ui) {
        this.ui = ui;
    }

    /** What a row shows now; null, with a word to the user, if that is gone. */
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

    void type(
            RowNode row,
            int id,
            String text,
            TextEntry.Style style,
            Function<String, @Nullable Object> parse,
            Consumer<TextEntry.Exit> then) {
        EditTarget target = targetOf(row);
        if (target == null) {
            return;
        }
        PendingEdits pendingEdits = DialogModel.of(row).pendingEdits();
        boolean staged = DialogModel.of(row).isStaged();
        ui.entry.begin(id, text, style, (typed, exit) -> {
            if (typed != null) {
                propose(target, typed, () -> parse.apply(typed));
            } else if (!staged) {
                ui.later(() -> pendingEdits.forgetProblem(row.path()));
            }
            if (staged && exit == TextEntry.Exit.ENTER) {
                ui.later(pendingEdits::apply);
            }
            then.accept(exit);
        });
    }

    void press(RowNode row, NumberControl number) {
        dragged = targetOf(row);
        start = number.sampledExactly();
        value = null;
        lastX = ui.mouseX();
        pixels = 0;
        moving = false;
    }

    /** Follows the mouse, and has the number show where the drag has got to. */
    void drag(NumberControl number, float width, Function<Number, @Nullable Object> edit) {
        float moved = ImGui.isMousePosValid() ? ui.mouseX() - lastX : 0;
        moving |= Math.abs(moved) >= PIXELS_TO_START * ui.theme.scale();
        if (moving && moved != 0 && dragged != null) {
            lastX += moved;
            pixels += moved / ui.theme.scale() * (ui.keys.isShiftDown() ? FINE : 1);
            Number next = number.scale().dragged(start, pixels, Math.max(1, width / ui.theme.scale()));
            if (!next.equals(value)) {
                value = next;
                propose(dragged, "", () -> edit.apply(next));
            }
        }
        if (value != null) {
            number.show(value);
        }
    }

    /** Ends the drag, and tells whether the mouse never moved, which makes it a click. */
    boolean release() {
        dragged = null;
        return !moving;
    }

    /** Lets go of a drag whose row is no longer drawn. */
    public void endFrame() {
        if (dragged != null && !ImGui.isMouseDown(ImGuiMouseButton.Left)) {
            dragged = null;
        }
    }
}
