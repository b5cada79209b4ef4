package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.TypeAhead;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.value.Choices;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The list under a drop-down. The arrows or the first letters of an option highlight it, and Enter chooses it. */
final class DropDown implements Runnable {
    private static final int MAX_LINES = 12;

    private final Ui ui;
    private final EditGestures gestures;
    private final EditTarget target;
    private final Choices choices;
    private final IntFunction<@Nullable Object> edit;
    private final ListBox list;
    private final TypeAhead typeAhead;
    private final float width;
    private int highlighted;
    private boolean scrolled;

    private DropDown(
            RowContext row, EditTarget target, Choices choices, int selected, IntFunction<@Nullable Object> edit) {
        ui = row.ui;
        gestures = row.gestures;
        this.target = target;
        this.choices = choices;
        highlighted = selected;
        typeAhead = new TypeAhead(ui);
        this.edit = edit;
        list = new ListBox(
                ui,
                (index, x, y, room) -> ui.text.fitted(choices.sampled().names().get(index), x, y, room, Theme.TEXT));
        double widest = choices.sampled().names().stream()
                .mapToDouble(ui.text::width)
                .max()
                .orElse(0);
        double wanted =
                Math.max(row.width - 2 * ui.theme.padding(), Math.min(widest + ui.theme.px(24), ui.theme.px(400)));
        width = (float) Math.min(wanted, ui.popup.maxWidth());
    }

    static void open(RowContext row, Choices choices, int selected, IntFunction<@Nullable Object> edit) {
        EditTarget target = row.gestures.targetOf(row.node);
        if (target != null) {
            choices.invalidate();
            DropDown dropDown = new DropDown(row, target, choices, selected, edit);
            row.ui.popup.openUnder(row.x, row.y, dropDown.width, dropDown.height(), dropDown);
        }
    }

    private float height() {
        int fitting = Math.min(MAX_LINES, (int) (ui.popup.maxHeight() / ui.theme.line()));
        return Math.max(1, Math.min(choices.sampled().size(), fitting)) * ui.theme.line() - ui.theme.gap();
    }

    @Override
    public void run() {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        ImGui.dummy(width, height());
        // The Enter that opened the list must not choose from it.
        boolean entered = scrolled && Shortcuts.isEnterPressed();
        followKeys();
        int clicked = list.draw(choices.sampled().size(), highlighted, x, y, width, height());
        if (!scrolled) {
            scrolled = true;
            list.scroller().center(highlighted);
        }
        clicked = entered && highlighted < choices.sampled().size() ? highlighted : clicked;
        if (clicked >= 0) {
            Object value = edit.apply(clicked);
            gestures.propose(target, "", () -> value);
        }
        if (clicked >= 0 || !DialogModel.of(target.row()).topDialog().isAlive()) {
            ui.popup.close();
        }
    }

    private void followKeys() {
        int count = choices.sampled().size();
        int moved = list.moveSelection(highlighted, count);
        moved = ImGui.isKeyPressed(ImGuiKey.Home) ? 0 : ImGui.isKeyPressed(ImGuiKey.End) ? count - 1 : moved;
        if (moved != highlighted) {
            typeAhead.reset();
        }
        moved = typeAhead.follow(choices.sampled().names(), moved);
        if (moved != highlighted) {
            highlighted = moved;
            list.scroller().show(moved, 1);
        }
    }
}
