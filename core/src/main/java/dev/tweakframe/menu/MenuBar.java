package dev.tweakframe.menu;

/**
 * The ticks of the menu bar. Safe from any thread. An unknown key throws {@link IllegalArgumentException}.
 *
 * <pre>{@code
 * MenuBar bar = overlay.menuBar(menu("View", item("Grid", () -> {}).key("grid")));
 * boolean drawGrid = bar.isTicked("grid");
 * }</pre>
 */
public interface MenuBar {
    /** {@return whether an item is ticked} */
    boolean isTicked(String key);

    /**
     * Sets a tick and runs no action. A dialog's item still follows its dialog, so that is closed, or opened if the
     * item is a dialog item.
     */
    void setTicked(String key, boolean ticked);

    /** Sets a tick as a click would, running the action or the off-action here and now. If it is so already, nothing runs. */
    void switchTo(String key, boolean ticked);
}
