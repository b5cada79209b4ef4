package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.kit.Keys;
import dev.tweakframe.imgui.internal.kit.ListBox;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.imgui.internal.kit.Window;
import dev.tweakframe.imgui.internal.view.Tool;
import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.internal.history.History;
import dev.tweakframe.internal.menu.design.Shortcut;

/** Undo, redo and the History window. */
public final class HistoryTool implements Tool {
    private static final Shortcut UNDO = Shortcut.parse("Ctrl+Z");
    private static final Shortcut REDO = Shortcut.parse("Ctrl+Shift+Z");
    private static final Shortcut REDO_TOO = Shortcut.parse("Ctrl+Y");

    private final Ui ui;
    private final History history;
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
        return history.done() < history.steps().size();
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
        if (ui.menuItem("Undo", "Undo", Keys.describe(UNDO), false, history.canUndo())) {
            ui.later(history::undo);
        }
        if (ui.menuItem("Redo", "Redo", Keys.describe(REDO), false, canRedo())) {
            ui.later(history::redo);
        }
        window.menuItem();
    }

    private void content() {
        Window area = window.window();
        int clicked = list.draw(
                history.steps().size() + 1,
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
                ? history.steps().get(index - 1).label()
                : history.steps().size() < History.MOST_STEPS ? "Start" : "Oldest step that is kept";
        ui.text.fitted(label, x, y, width, index <= history.done() ? Theme.TEXT : Theme.DIM);
    }
}
