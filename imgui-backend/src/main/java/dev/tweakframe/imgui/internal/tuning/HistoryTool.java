package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.history.UndoHistory;
import java.util.List;

/** Undo, redo and the History window. */
final class HistoryTool implements Tool {
    private final Ui ui;
    private final UndoHistory history;
    private final ListBox list;
    private int scrolledTo;

    HistoryTool(Ui ui) {
        this.ui = ui;
        history = ui.workspace().history();
        list = new ListBox(ui, this::drawEntry);
    }

    @Override
    public String title() {
        return "History";
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of("Undo", history::undo).shortcut("Ctrl+Z").repeating().enabledWhen(history::canUndo),
                Command.of("Redo", history::redo)
                        .shortcut("Ctrl+Shift+Z")
                        .shortcut("Ctrl+Y")
                        .repeating()
                        .enabledWhen(history::canRedo));
    }

    @Override
    public float preferredWidth() {
        return 340;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        int clicked = list.draw(history.entries().size() + 1, history.done(), x, y, width, height);
        if (clicked >= 0) {
            ui.later(() -> history.goTo(clicked));
        }
        if (scrolledTo != history.done()) {
            scrolledTo = history.done();
            list.scroller().show(scrolledTo, 1);
        }
    }

    private void drawEntry(int index, float x, float y, float width) {
        String label = index > 0
                ? history.entries().get(index - 1).label()
                : history.entries().size() < UndoHistory.MAX_ENTRIES ? "Start" : "Oldest edit that is kept";
        ui.text.fitted(label, x, y, width, index <= history.done() ? Theme.TEXT : Theme.DIM);
    }
}
