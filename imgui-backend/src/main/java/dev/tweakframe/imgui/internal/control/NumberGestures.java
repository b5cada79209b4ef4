package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.NumberControl;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The gestures that change a number over many frames: a drag, a held - or + button, and a held arrow key. There is one
 * at a time. Each is one entry in the undo history, and Escape takes back one that is made with the mouse.
 */
final class NumberGestures {
    private static final float PIXELS_TO_START = 3;
    private static final float FINE = 0.1f;
    private static final float SECONDS_BEFORE_REPEAT = 0.4f;
    private static final float SECONDS_BETWEEN_REPEATS = 0.05f;

    private final Ui ui;
    private final EditGestures edits;

    private @Nullable EditTarget target;
    private @Nullable Number start;

    /** Where the gesture has got to, or null while it has changed nothing. */
    private @Nullable Number value;

    private float lastX;
    private double pixels;
    private boolean moving;
    private float secondsToRepeat;

    NumberGestures(Ui ui, EditGestures edits) {
        this.ui = ui;
        this.edits = edits;
    }

    /** Follows the mouse on a number's box. Returns whether that was a click, and not a drag. */
    boolean drag(
            Painter.MouseState mouse,
            RowNode row,
            NumberControl number,
            float width,
            Function<Number, @Nullable Object> edit) {
        if (mouse == Painter.MouseState.PRESS) {
            begin(row, number);
        } else if (mouse == Painter.MouseState.HOLD) {
            followMouse(number, width, edit);
        }
        return mouse == Painter.MouseState.CLICK && !moving;
    }

    private void followMouse(NumberControl number, float width, Function<Number, @Nullable Object> edit) {
        float moved = ImGui.isMousePosValid() ? ui.mouseX() - lastX : 0;
        moving |= Math.abs(moved) >= PIXELS_TO_START * ui.theme.scale();
        if (moving && moved != 0) {
            lastX += moved;
            pixels += moved / ui.theme.scale() * (ui.keys.isShiftDown() ? FINE : 1);
            propose(number.scale().dragged(start, pixels, Math.max(1, width / ui.theme.scale())), edit);
        }
        if (value != null) {
            number.show(value);
        }
    }

    /** Follows the mouse on - or +. A click is one increment, and holding the button repeats it. */
    void hold(Painter.MouseState mouse, RowNode row, NumberControl number, int direction) {
        if (mouse == Painter.MouseState.PRESS) {
            begin(row, number);
        } else if (mouse == Painter.MouseState.HOLD) {
            secondsToRepeat -= ui.seconds();
            if (secondsToRepeat <= 0) {
                secondsToRepeat = SECONDS_BETWEEN_REPEATS;
                increment(number, direction);
            }
        } else if (mouse == Painter.MouseState.CLICK && value == null) {
            increment(number, direction);
        }
    }

    /** Takes a press of Left or Right, or a repeat of it. */
    void arrow(RowNode row, NumberControl number, int direction) {
        if (target == null
                || target.row() != row
                || ImGui.isKeyPressed(direction < 0 ? ImGuiKey.LeftArrow : ImGuiKey.RightArrow, false)) {
            begin(row, number);
        }
        increment(number, direction);
    }

    private void increment(NumberControl number, int direction) {
        // From what is shown, so that a refused value is not built upon.
        value = null;
        propose(number.scale().incremented(number.sampledExactly(), direction), next -> next);
    }

    private void begin(RowNode row, NumberControl number) {
        target = edits.targetOf(row);
        start = number.sampledExactly();
        value = null;
        lastX = ui.mouseX();
        pixels = 0;
        moving = false;
        secondsToRepeat = SECONDS_BEFORE_REPEAT;
    }

    private void propose(Number next, Function<Number, @Nullable Object> edit) {
        if (!next.equals(value)) {
            value = next;
            edits.propose(target, "", () -> edit.apply(next));
        }
    }

    /** Ends a gesture whose button or key is up, even if its row is no longer drawn. */
    void endFrame() {
        boolean cancelled = ui.painter.wasDragCancelled();
        if (cancelled && value != null) {
            edits.cancel(target);
        }
        if ((target != null || moving) && (cancelled || !isHeld())) {
            target = null;
            value = null;
            moving = false;
        }
    }

    private boolean isHeld() {
        return ui.isMouseDown() || ImGui.isKeyDown(ImGuiKey.LeftArrow) || ImGui.isKeyDown(ImGuiKey.RightArrow);
    }
}
