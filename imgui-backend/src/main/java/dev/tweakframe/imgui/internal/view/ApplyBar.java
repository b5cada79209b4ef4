package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.ScrollingText;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.dialog.PendingEdits;
import java.util.List;

/** Apply and Revert under a staged dialog, and the box that lists what kept an Apply from going through. */
final class ApplyBar {
    private final Ui ui;
    private final DialogModel dialog;
    private final PendingEdits pendingEdits;
    private final int id = Ui.newId();
    private final Window box;
    private final Runnable boxContent = this::listErrors;
    private final String boxTitle;
    private final ScrollingText errors;
    private List<String> listed = List.of();
    private String text = "";

    ApplyBar(Ui ui, DialogModel dialog) {
        this.ui = ui;
        this.dialog = dialog;
        errors = new ScrollingText(ui);
        pendingEdits = dialog.pendingEdits();
        box = new Window(ui, Window.Kind.BOX, null);
        boxTitle = "Not applied: " + dialog.title();
    }

    void draw(float x, float y, float width, boolean focused) {
        float button = ui.theme.px(72);
        float right = x + width;
        int pending = pendingEdits.pendingCount();
        ui.painter.rule(x, y - ui.theme.gap(), width);
        if (pending > 0) {
            ui.digits.setLength(0);
            float taken =
                    ui.text.digits(ui.digits.append(pending), x + ui.theme.px(2), y, Theme.ACCENT) + ui.theme.px(6);
            ui.text.line("pending", x + taken, y, width - taken - 2 * button, Theme.ACCENT);
        }
        if (ui.painter.button(
                Ui.partOf(id, 0),
                "Revert",
                right - 2 * button - ui.theme.gap(),
                y,
                button,
                Theme.BUTTON,
                pending > 0)) {
            ui.later(pendingEdits::revert);
        }
        boolean clicked = ui.painter.button(
                Ui.partOf(id, 1),
                "Apply",
                right - button,
                y,
                button,
                pending > 0 ? Theme.ACCENT_DEEP : Theme.BUTTON,
                true);
        if (clicked || (focused && pending > 0 && ui.keys.pressed(Shortcuts.ENTER))) {
            ui.later(pendingEdits::apply);
        }
    }

    @SuppressWarnings("ReferenceEquality") // the list is replaced when it changes
    void drawErrors() {
        if (pendingEdits.applyErrors() != listed) {
            listed = pendingEdits.applyErrors();
            text = String.join("\n", listed);
        }
        if (!listed.isEmpty() && dialog.isOpen()) {
            float width = Math.min(ui.theme.px(300), ui.popup.maxWidth() - ui.theme.padding());
            box.draw(boxTitle, width, ui.text.paragraphHeight(text, width) + ui.theme.gap(), boxContent);
            if (box.wasClosed()) {
                ui.later(pendingEdits::dismissApplyErrors);
            }
        }
    }

    private void listErrors() {
        errors.draw(text, Theme.ERROR, box.left(), box.top(), box.innerWidth(), box.innerHeight());
    }
}
