package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.FocusScope;
import dev.tweakframe.imgui.internal.widget.ScrollingText;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.box.MessageBox;
import imgui.ImGui;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiWindowFlags;

/** A message box. A blocking error is a modal one. */
final class BoxView {
    private static final String MODAL = "Error###tweakframe modal";

    private final Ui ui;
    private final MessageBox box;
    private final Window window;
    private final int id = Ui.newId();
    private final Runnable content = this::content;
    private final ScrollingText text;
    private final FocusScope modalScope = new FocusScope();
    private boolean opened;

    BoxView(Ui ui, MessageBox box) {
        this.ui = ui;
        this.box = box;
        text = new ScrollingText(ui);
        window = new Window(ui, Window.Kind.BOX, null);
    }

    MessageBox box() {
        return box;
    }

    private float width() {
        return Math.min(
                ui.theme.px(box.text().length() > 160 ? 480 : 340),
                ui.placer.right() - ui.placer.left() - 4 * ui.theme.padding());
    }

    private float height() {
        float most = ui.placer.bottom() - ui.placer.top() - 4 * ui.theme.line();
        return Math.min(ui.text.paragraphHeight(box.text(), width()), most) + ui.theme.px(12) + ui.theme.frame();
    }

    void draw() {
        window.draw(box.title(), width(), height(), content);
        if (window.wasClosed()) {
            answer(false);
        }
    }

    private void content() {
        content(window.left(), window.top(), window.innerWidth(), window.innerHeight(), window.isFocused());
    }

    /** Returns false once ImGui's popup is closed. If the program closes the box, that is a frame later. */
    boolean drawModal(boolean stillOpen) {
        if (!opened) {
            opened = true;
            ImGui.openPopup(MODAL);
        }
        ImGui.setNextWindowPos(
                (ui.placer.left() + ui.placer.right()) / 2,
                (ui.placer.top() + ui.placer.bottom()) * 0.45f,
                ImGuiCond.Always,
                0.5f,
                0.5f);
        ImGui.setNextWindowSize(width() + 2 * ui.theme.padding(), height() + ui.theme.frame() + 2 * ui.theme.padding());
        if (!ImGui.beginPopupModal(
                MODAL,
                ImGuiWindowFlags.NoResize
                        | ImGuiWindowFlags.NoMove
                        | ImGuiWindowFlags.NoScrollbar
                        | ImGuiWindowFlags.NoNavInputs
                        | ImGuiWindowFlags.NoSavedSettings)) {
            opened = false;
            return stillOpen;
        }
        try {
            ui.enterWindow(box.title());
            ui.focus.enter(modalScope, FocusScope.Layer.MODAL);

            content(ImGui.getCursorScreenPosX(), ImGui.getCursorScreenPosY(), width(), height(), true);
            if (ui.keys.pressed(Shortcuts.ESCAPE)) {
                answer(false);
            }
            if (!stillOpen) {
                ImGui.closeCurrentPopup();
            }
            ui.keys.consume();
        } finally {
            ImGui.endPopup();
        }
        return stillOpen;
    }

    private void content(float x, float y, float width, float height, boolean focused) {
        boolean error = box.kind() == MessageBox.Kind.ERROR || box.kind() == MessageBox.Kind.BLOCKING_ERROR;
        float row = y + height - ui.theme.frame();
        text.draw(box.text(), error ? Theme.ERROR : Theme.TEXT, x, y, width, row - y - ui.theme.gap());
        if (box.count() > 1) {
            ui.digits.setLength(0);
            float taken = ui.text.digits(ui.digits.append(box.count()), x, row, Theme.DIM) + ui.theme.gap();
            ui.text.line("times", x + taken, row, width, Theme.DIM);
        }
        float button = ui.theme.px(72);
        boolean asks = box.kind() == MessageBox.Kind.CONFIRM;
        float yes = x + width - (asks ? 2 * button + ui.theme.gap() : button);
        if (ui.painter.button(Ui.partOf(id, 0), asks ? "Yes" : "OK", yes, row, button, Theme.ACCENT_DEEP, true)
                || (focused && ui.keys.pressed(Shortcuts.ENTER))) {
            answer(true);
        }
        if (asks && ui.painter.button(Ui.partOf(id, 1), "No", x + width - button, row, button, Theme.BUTTON, true)) {
            answer(false);
        }
    }

    private void answer(boolean yes) {
        ui.later(() -> box.close(yes));
    }
}
