package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.history.UndoHistory;
import dev.tweakframe.internal.menu.design.Shortcut;

/** Undo, redo and the History window. */
public final class HistoryTool implements OverlayPart {
    private static final Shortcut UNDO = Shortcut.parse("Ctrl+Z");
    private static final Shortcut REDO = Shortcut.parse("Ctrl+Shift+Z");
    private static final Shortcut REDO_TOO = Shortcut.parse("Ctrl+Y");

    private final Ui ui;
    private final UndoHistory history;
    private final ToolWindow window;
    private final ListBox list;
    private final Runnable content = this::content;
    private int followed;

    public HistoryTool(Ui ui) {
        this.ui = ui;
        history = ui.workspace().history();
        window = new ToolWindow(ui, "History");
        list = new ListBox(ui, this::drawStep);
        ui.commands.put("Undo", history::undo);
        ui.commands.put("Redo", history::redo);
    }

    private boolean canRedo() {
        return history.done() < history.entries().size();
    }

    @Override
    public void draw() {
        if (history.canUndo() && ui.keys.repeated(UNDO)) {
            ui.later(history::undo);
        } else if (canRedo() && (ui.keys.repeated(REDO) || ui.keys.repeated(REDO_TOO))) {
            ui.later(history::redo);
        }
        window.draw(ui.theme.px(340), 8 * ui.theme.line(), content);
    }

    @Override
    public void menu() {
        if (ui.menuItem("Undo", "Undo", Shortcuts.describe(UNDO), false, history.canUndo())) {
            ui.later(history::undo);
        }
        if (ui.menuItem("Redo", "Redo", Shortcuts.describe(REDO), false, canRedo())) {
            ui.later(history::redo);
        }
        window.menuItem();
    }

    private void content() {
        Window area = window.window();
        int clicked = list.draw(
                history.entries().size() + 1,
                history.done(),
                area.left(),
                area.top(),
                area.innerWidth(),
                area.innerHeight());
        if (clicked >= 0) {
            ui.later(() -> history.goTo(clicked));
        }
        if (followed != history.done()) {
            followed = history.done();
            list.scroller().show(followed, 1);
        }
    }

    private void drawStep(int index, float x, float y, float width) {
        String label = index > 0
                ? history.entries().get(index - 1).label()
                : history.entries().size() < UndoHistory.MAX_ENTRIES ? "Start" : "Oldest step that is kept";
        ui.text.fitted(label, x, y, width, index <= history.done() ? Theme.TEXT : Theme.DIM);
    }
}
