package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.tree.RowNode;

/** What the overlay's tools add to every row. */
public interface RowDecorator {
    /** Adds items to the row's context menu. */
    default void rowMenu(RowNode row) {}

    /** Hears, in each frame, which row the mouse is over. */
    default void hovered(RowNode row) {}

    /**
     * Draws at the right end of a row with a value, in an area of a control's height.
     *
     * @return the width that it took from the control
     */
    default float decorate(RowNode row, float right, float y, float available) {
        return 0;
    }
}
