package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.control.RowDecorator;

/** One of the overlay's own tools, with its windows, its shortcuts and its items in the Tools menu. */
public interface OverlayPart extends RowDecorator {
    /** Called in each frame that is drawn, outside any window. */
    void draw();

    /** Adds items to the Tools menu, while that is open. */
    void menu();

    /** Draws in the menu bar, after the menus. */
    default void bar() {}
}
