package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.table.TableWindows;
import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.OverlayParts;
import dev.tweakframe.imgui.internal.view.OverlayView;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.Ui;

/** Puts the tools for tuning into an overlay: the palette, favourites, undo, the list of changes and presets. */
public final class TuningTools {
    private TuningTools() {}

    public static void addTo(OverlayView overlayView, Ui ui) {
        FavouritesTool favourites = new FavouritesTool(ui, overlayView);
        ToolView favouritesView = new ToolView(ui, favourites);
        overlayView.add(OverlayParts.of(
                new PaletteOpener(ui),
                () -> favourites.update(favouritesView),
                favouritesView,
                new ReopenCommands(ui)));

        overlayView.add(OverlayParts.of(new ToolView(ui, new HistoryTool(ui)), new TableWindows(ui, overlayView)));

        ChangesTool changes = new ChangesTool(ui);
        PresetsTool presets = new PresetsTool(ui);
        ToolView changesView = new ToolView(ui, changes);
        ToolView presetsView = new ToolView(ui, presets);
        OverlayPart updates = () -> {
            changes.update(changesView);
            presets.update(presetsView);
        };
        overlayView.add(OverlayParts.of(updates, changesView, presetsView));
    }
}
