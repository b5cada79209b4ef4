package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.imgui.tool.ToolWindow;
import dev.tweakframe.internal.workspace.Favourites;

/** The window of the user's favourite rows. */
final class FavouritesTool implements Tool {
    private final Ui ui;
    private final Favourites favourites;
    private final OverlayView overlayView;
    private RowsView rows;
    private int count;
    private float width;

    FavouritesTool(Ui ui, OverlayView overlayView) {
        this.ui = ui;
        this.overlayView = overlayView;
        favourites = ui.workspace().favourites();
        rows = overlayView.rowsOf(favourites.root());
    }

    /** Call this in each frame. It opens the window when a row has been added. */
    void update(ToolWindow window) {
        if (favourites.count() > count) {
            window.show();
        } else if (favourites.count() < count) {
            // The old view remembers the row that it drew last, and would keep that row's object alive.
            rows = overlayView.rowsOf(favourites.root());
        }
        count = favourites.count();
    }

    @Override
    public String title() {
        return "Favourites";
    }

    @Override
    public float preferredWidth() {
        if (width == 0) {
            width = Math.max(rows.preferredWidth() / ui.theme.scale(), 380);
        }
        return width;
    }

    @Override
    public float preferredRows() {
        return rows.measure() / ui.theme.line();
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (count == 0) {
            ui.text.fitted("Right-click a row to pin it here.", x, y, width, Theme.DIM);
        } else {
            rows.draw(x, y, width, height);
        }
    }
}
