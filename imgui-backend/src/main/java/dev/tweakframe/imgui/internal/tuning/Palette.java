package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.search.PaletteResults;
import imgui.ImGui;

/** Finds any menu item, dialog or field by a few letters, and jumps to it. */
final class Palette implements Runnable {
    private static final int LINES = 10;
    private static final long NANOS_PER_FRAME = 2_000_000;

    /** Enter waits for the search, or for so many frames of it, since a quick typist is ahead of the results. */
    private static final int FRAMES_BEFORE_ENTER = 6;

    private final Ui ui;
    private final TextBox box;
    private final ListBox list;
    private PaletteResults results;
    private int selected;
    private int framesSearched;
    private boolean entered;

    private Palette(Ui ui) {
        this.ui = ui;
        box = new TextBox(ui, "Find a field, a dialog or a menu item");
        box.focus();
        box.keepArrows();
        list = new ListBox(ui, this::drawResult);
        results = find("");
    }

    private PaletteResults find(String typed) {
        PaletteResults found = ui.workspace().find(typed);
        ui.commands.forEach((name, command) -> found.offer(name, "Tools", command));
        return found;
    }

    static void open(Ui ui) {
        float x = (ui.placer.left() + ui.placer.right() - width(ui)) / 2 - ui.theme.padding();
        ui.popup.openUnder(x, ui.placer.top(), width(ui), 0, new Palette(ui));
    }

    private static float width(Ui ui) {
        return Math.min(ui.theme.px(480), ui.placer.right() - ui.placer.left() - 4 * ui.theme.padding());
    }

    @Override
    public void run() {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = width(ui);
        float line = ui.theme.line();
        int lines = Math.max(1, Math.min(LINES, (int) (ui.popup.maxHeight() / line) - 2));
        ImGui.dummy(width, (lines + 2) * line);
        if (box.draw(x, y, width)) {
            results = find(box.text());
            selected = 0;
            framesSearched = 0;
            entered = false;
            list.scroller().show(0, 1);
        }
        results.search(NANOS_PER_FRAME);
        int count = results.best().size();
        selected = list.moveSelection(selected, count);
        int clicked = list.draw(count, selected, x, y + line + ui.theme.gap(), width, lines * line - ui.theme.gap());
        String note = !results.isDone()
                ? "Searching..."
                : count == 0 && results.limit().isEmpty() ? "Nothing matches." : results.limit();
        ui.text.fitted(note, x + ui.theme.px(6), y + (lines + 1) * line + ui.theme.gap(), width, Theme.DIM);
        entered |= box.wasEntered();
        boolean ready = results.isDone() || (++framesSearched >= FRAMES_BEFORE_ENTER && count > 0);
        int chosen = clicked >= 0 ? clicked : entered && ready && count > 0 ? selected : -1;
        if (chosen >= 0) {
            ui.later(results.best().get(chosen).jump());
            ui.popup.close();
        } else if (box.wasEntered()) {
            box.focus();
        }
        entered &= !ready;
        if (entered) {
            ui.focus.expectAnotherFrame();
        }
    }

    private void drawResult(int index, float x, float y, float width) {
        PaletteResults.Result result = results.best().get(index);
        float place = Math.min(ui.text.width(result.place()), 0.4f * width);
        ui.text.fitted(result.name(), x, y, width - place - ui.theme.padding(), Theme.TEXT);
        ui.text.fitted(result.place(), x + width - place, y, place, index == selected ? Theme.LABEL : Theme.DIM);
    }
}
