package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Ui;
import java.util.List;

/** Offers the dialogs that the user has closed, in the Tools menu and the palette. */
final class ReopenCommands implements OverlayPart {
    /** The menu lists the latest ones. The palette finds them all. */
    private static final int MAX_MENU_ITEMS = 6;

    private record Item(String label, String imGuiLabel, Runnable reopen) {}

    private final Ui ui;
    private List<?> closed = List.of();
    private List<Item> items = List.of();

    ReopenCommands(Ui ui) {
        this.ui = ui;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the list is replaced when it changes
    public void draw() {
        var dialogs = ui.workspace().dialogs();
        var now = dialogs.closedByUser();
        if (now != closed) {
            closed = now;
            items.forEach(item -> ui.commands.remove(item.label));
            items = now.stream()
                    .filter(dialog -> !ui.workspace().menu().hasDialogItem(dialog.key()))
                    .map(dialog -> {
                        String label = "Reopen " + dialog.title();
                        return new Item(
                                label,
                                TextPainter.label(
                                        label,
                                        "tweakframe reopen " + dialog.key().hashCode()),
                                () -> dialogs.reopen(dialog.key()));
                    })
                    .toList();
            items.forEach(item -> ui.commands.put(item.label, item.reopen));
        }
    }

    @Override
    public void menu() {
        for (int i = items.size() - 1; i >= Math.max(0, items.size() - MAX_MENU_ITEMS); i--) {
            if (ui.menuItem(items.get(i).label, items.get(i).imGuiLabel, "", false, true)) {
                ui.later(items.get(i).reopen);
            }
        }
    }
}
