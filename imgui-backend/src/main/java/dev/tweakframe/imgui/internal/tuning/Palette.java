package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.kit.ListBox;
import dev.tweakframe.imgui.internal.kit.TextBox;
import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.search.Finds;
import imgui.ImGui;
import imgui.flag.ImGuiKey;

/** Finds any menu item, dialog or field by a few letters, and jumps to it. */
final class Palette implements Runnable {
    private static final int LINES = 10;
    private static final long NANOS_PER_FRAME = 2_000_000;

    private final Ui ui;
    private final TextBox box;
    private final ListBox list;
    private Finds finds;
    private int selected;

    private Palette(Ui ui) {
        this.ui = ui;
        box = new TextBox(ui, "Find a field, a dialog or a menu item");
        box.focus();
        list = new ListBox(ui, this::drawFind);
        finds = find("");
    }

    private Finds find(String typed) {
        Finds found = new Finds(typed, ui.workspace().dialogs(), ui.workspace().menu());
        ui.commands.forEach((name, command) -> found.offer(name, "Tools", command));
        return found;
    }

    static void open(Ui ui) {
        float x = (ui.desk.left() + ui.desk.right() - width(ui)) / 2 - ui.theme.padding();
        ui.popup.openUnder(x, ui.desk.top(), width(ui), 0, new Palette(ui));
        ui.keepKeyboard();
    }

    private static float width(Ui ui) {
        return Math.min(ui.theme.px(480), ui.desk.right() - ui.desk.left() - 4 * ui.theme.padding());
    }

    @Override
    public void run() {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float width = width(ui);
        float line = ui.theme.line();
        ImGui.dummy(width, (LINES + 2) * line);
        if (box.draw(x, y, width)) {
            finds = find(box.text());
            selected = 0;
            list.scroller().show(0, 1);
        }
        finds.search().run(NANOS_PER_FRAME);
        int count = finds.best().size();
        int step = (ImGui.isKeyPressed(ImGuiKey.DownArrow) ? 1 : 0) - (ImGui.isKeyPressed(ImGuiKey.UpArrow) ? 1 : 0);
        if (step != 0 && count > 0) {
            selected = Math.floorMod(selected + step, count);
            list.scroller().show(selected, 1);
        }
        int clicked = list.draw(count, selected, x, y + line + ui.theme.gap(), width, LINES * line - ui.theme.gap());
        String note = !finds.search().isDone()
                ? "Searching..."
                : count == 0 && finds.limit().isEmpty() ? "Nothing matches." : finds.limit();
        ui.text.fitted(note, x + ui.theme.px(6), y + (LINES + 1) * line + ui.theme.gap(), width, Theme.DIM);
        int chosen = clicked >= 0 ? clicked : box.wasEntered() && count > 0 ? selected : -1;
        if (chosen >= 0) {
            ui.later(finds.best().get(chosen).jump());
        }
        if (chosen >= 0 || box.wasEscaped()) {
            ui.popup.close();
        } else if (box.wasEntered()) {
            box.focus();
        }
    }

    private void drawFind(int index, float x, float y, float width) {
        Finds.Find find = finds.best().get(index);
        float place = Math.min(ui.text.width(find.place()), 0.4f * width);
        ui.text.fitted(find.name(), x, y, width - place - ui.theme.padding(), Theme.TEXT);
        ui.text.fitted(find.place(), x + width - place, y, place, index == selected ? Theme.LABEL : Theme.DIM);
    }
}
