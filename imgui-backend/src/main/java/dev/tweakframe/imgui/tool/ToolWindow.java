package dev.tweakframe.imgui.tool;

/** The window of a {@link Tool} that was added to an overlay. Safe from any thread. */
public interface ToolWindow {
    /** Opens the window, or brings it to the front. */
    void show();

    /** Closes the window. */
    void hide();

    /** {@return whether the window is open} */
    boolean isOpen();
}
