package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.value.Control;

/** How one kind of control is drawn and edited. A renderer has no state: that is kept in {@link RowState}, or in the gesture. */
interface ControlRenderer<C extends Control> {
    void draw(RowContext row, C control);

    /** How many lines the control takes in the row's width. */
    default int lines(RowContext row, C control) {
        return 1;
    }

    /** Whether the control comes after a label, or takes the whole row. */
    default boolean isLabelled(RowContext row) {
        return true;
    }

    /** The width that it takes on a shared line, or 0 for a share of what the others leave. */
    default float width(RowContext row, C control) {
        return 0;
    }

    /** The width below which it is hard to read, for sizing a new window. */
    default float minWidth(RowContext row, C control) {
        float fixed = width(row, control);
        return fixed > 0 ? fixed : row.ui.theme.px(90);
    }
}
