package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;

/** A tool's window, with the item in the Tools menu that opens and closes it. */
public final class ToolWindow {
    private final Ui ui;
    private final String title;
    private final String key;
    private final Window window;
    private boolean open;

    public ToolWindow(Ui ui, String title) {
        this.ui = ui;
        this.title = title;
        key = "tweakframe:" + title;
        window = new Window(ui, Window.Kind.DIALOG, key);
        ui.commands.put(title, this::show);
    }

    public Window window() {
        return window;
    }

    public boolean isOpen() {
        return open;
    }

    public void show() {
        open = true;
        window.raise();
    }

    public void hide() {
        open = false;
    }

    /** Tells whether the item has just opened the window. */
    public boolean menuItem() {
        if (!ui.menuItem(title, title, "", open, true)) {
            return false;
        }
        open = !open;
        return open;
    }

    /** Draws the window if it is open. */
    public void draw(float innerWidth, float innerHeight, Runnable content) {
        open |= ui.workspace().placements().wasOpen().getOrDefault(key, false);
        if (open) {
            window.draw(title, innerWidth, innerHeight, content);
            open &= !window.wasClosed();
        }
    }
}
