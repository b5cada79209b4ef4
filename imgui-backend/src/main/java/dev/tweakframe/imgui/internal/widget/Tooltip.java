package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import org.jspecify.annotations.Nullable;

/** The frame's tooltip: at the pointer once that has rested, or under the keyboard focus once that has. */
final class Tooltip {
    private static final float MOUSE_DELAY = 0.35f;
    private static final float FOCUS_DELAY = 1;

    private final Ui ui;
    private float secondsMouseRested;
    private float secondsFocusRested;
    private @Nullable String text;
    private boolean atFocus;
    private float x;
    private float y;

    Tooltip(Ui ui) {
        this.ui = ui;
    }

    void beginFrame() {
        secondsMouseRested = ui.hasMouseMoved() ? 0 : secondsMouseRested + ui.seconds();
        secondsFocusRested = ui.focus.hasMoved() ? 0 : secondsFocusRested + ui.seconds();
        text = null;
        atFocus = false;
    }

    void showAtMouse(String more) {
        if (secondsMouseRested >= MOUSE_DELAY && !ui.isMouseDown() && !ui.windowFocus.ignoresMouse()) {
            add(more);
        }
    }

    void showAtFocus(String more, float x, float y) {
        if (secondsFocusRested >= FOCUS_DELAY && ui.windowFocus.ignoresMouse() && !ui.entry.isOn()) {
            add(more);
            if (!atFocus) {
                this.x = x;
                this.y = y;
                atFocus = true;
            }
        }
    }

    private void add(String more) {
        text = text == null || text.equals(more) ? more : text + "\n" + more;
    }

    void draw() {
        String shown = text;
        if (shown == null || shown.isEmpty()) {
            return;
        }
        float wrap = Math.min(ui.theme.px(420), ui.popup.maxWidth());
        if (atFocus) {
            float width = Math.min(wrap, ui.text.width(shown)) + 2 * ui.theme.padding();
            float height = ui.text.paragraphHeight(shown, wrap) + 2 * ui.theme.padding();
            float top = y + height <= ui.placer.bottom() ? y : y - ui.theme.line() - height;
            ImGui.setNextWindowPos(Math.max(0, Math.min(x, ui.placer.right() - width)), Math.max(0, top));
        }
        ImGui.beginTooltip();
        ui.enterWindow("tooltip");
        ui.text.paragraph(shown, wrap, Theme.TEXT);
        ImGui.endTooltip();
    }
}
