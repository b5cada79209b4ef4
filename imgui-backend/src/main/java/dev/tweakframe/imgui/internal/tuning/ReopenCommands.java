package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.workspace.RowAction;
import java.util.List;
import java.util.stream.IntStream;

/** Offers the dialogs that the user has closed, in the Tools menu and the palette. */
final class ReopenCommands implements OverlayPart {
    /** The menu lists the latest ones. The palette finds them all. */
    private static final int MAX_MENU_ITEMS = 6;

    private final Ui ui;
    private List<RowAction> actions = List.of();
    private List<String> imGuiLabels = List.of();

    ReopenCommands(Ui ui) {
        this.ui = ui;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the list is replaced when it changes
    public void draw() {
        List<RowAction> now = ui.workspace().reopenActions();
        if (now != actions) {
            actions.forEach(action -> ui.commands.remove(action.label()));
            now.forEach(action -> ui.commands.put(action.label(), action.action()));
            actions = now;
            imGuiLabels = IntStream.range(0, now.size())
                    .mapToObj(i -> TextPainter.label(now.get(i).label(), "tweakframe reopen " + i))
                    .toList();
        }
    }

    @Override
    public void menu() {
        for (int i = actions.size() - 1; i >= Math.max(0, actions.size() - MAX_MENU_ITEMS); i--) {
            if (ui.menuItem(actions.get(i).label(), imGuiLabels.get(i), "", false, true)) {
                ui.later(actions.get(i).action());
            }
        }
    }
}
