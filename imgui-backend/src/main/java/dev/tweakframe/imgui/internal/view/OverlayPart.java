package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.RowDecorator;

/** Something that the overlay draws besides the dialogs: a tool, or a built-in feature that also adds to rows. */
public interface OverlayPart extends RowDecorator {
    /** Called in each frame that is drawn, outside any window. */
    void draw();

    /** Called before the dialogs are drawn, for a key that one of them would otherwise take. */
    default void takeKeys() {}

    /** Adds items to the Tools menu, while that is open. */
    default void menu() {}

    /** Whether {@link #decorate} is to be called. It is asked once, when the part is added. */
    default boolean decoratesRows() {
        return false;
    }

    /** Draws in the menu bar, after the menus. */
    default void bar() {}

    /** The least width that {@link #bar} needs. Menus go under More to leave it free. */
    default float leastBarWidth() {
        return 0;
    }
}
