package dev.tweakframe.imgui.internal.table;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.table.Table;
import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayList;
import java.util.List;

/** Offers "Show as table" in the menu of a list's row, and draws the tables that are open. */
public final class TableWindows implements OverlayPart {
    private final Ui ui;
    private final OverlayView overlayView;
    private final List<TableView> open = new ArrayList<>();

    /** The row whose menu is showing, and whether it suits a table, so that this is not worked out in every frame. */
    private int menuRowId;

    private boolean menuRowSuits;

    public TableWindows(Ui ui, OverlayView overlayView) {
        this.ui = ui;
        this.overlayView = overlayView;
    }

    @Override
    public void rowMenu(RowNode row) {
        if (row.id() != menuRowId || !menuRowSuits) {
            menuRowId = row.id();
            menuRowSuits = Table.suits(row);
        }
        if (menuRowSuits && ui.menuItem("Show as table", true)) {
            ui.later(() -> show(row));
        }
    }

    private void show(RowNode row) {
        TableView known =
                open.stream().filter(view -> view.shows(row)).findFirst().orElse(null);
        if (known != null) {
            known.raise();
        } else {
            Table table = new Table(row);
            open.add(new TableView(ui, table, overlayView.rowsOf(table.row())));
        }
    }

    @Override
    public void draw() {
        for (int i = open.size() - 1; i >= 0; i--) {
            if (!open.get(i).draw()) {
                open.remove(i);
            }
        }
    }
}
