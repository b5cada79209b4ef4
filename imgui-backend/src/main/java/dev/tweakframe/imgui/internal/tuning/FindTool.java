package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.control.RowsView;
import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.workspace.Favourites;

/** The ways to get at a field quickly: the palette, and the window of pinned rows. */
public final class FindTool implements OverlayPart {
    private static final Shortcut FIND = Shortcut.parse("Ctrl+P");

    private final Ui ui;
    private final Favourites favourites;
    private final ToolWindow window;
    private final OverlayView overlayView;
    private RowsView rows;
    private final Runnable content = this::content;
    private int pins;
    private float width;

    public FindTool(Ui ui, OverlayView overlayView) {
        this.ui = ui;
        favourites = ui.workspace().favourites();
        window = new ToolWindow(ui, "Favourites");
        this.overlayView = overlayView;
        rows = overlayView.rowsOf(favourites.root());
    }

    @Override
    public void menu() {
        if (ui.menuItem("Find...", "Find...", Shortcuts.describe(FIND), false, true)) {
            Palette.open(ui);
        }
        window.menuItem();
    }

    @Override
    public void draw() {
        if (ui.keys.pressed(FIND)) {
            Palette.open(ui);
        }
        if (favourites.count() > pins) {
            window.show();
        } else if (favourites.count() < pins) {
            // The old view remembers the row that it drew last, and so its object.
            rows = overlayView.rowsOf(favourites.root());
        }
        pins = favourites.count();
        if (window.isOpen()) {
            width = width == 0 ? Math.max(rows.preferredWidth(), ui.theme.px(380)) : width;
            window.draw(width, rows.measure(), content);
        }
    }

    private void content() {
        Window area = window.window();
        if (pins == 0) {
            ui.text.fitted("Right-click a row to pin it here.", area.left(), area.top(), area.innerWidth(), Theme.DIM);
        } else {
            rows.draw(area.left(), area.top(), area.innerWidth(), area.innerHeight());
        }
    }
}
