package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.fault.Failures;
import imgui.ImGui;
import imgui.flag.ImGuiWindowFlags;
import org.jspecify.annotations.Nullable;

/** The one popup that is open: a drop-down's list, a colour picker or a context menu. It is drawn after all windows. */
public final class Popup {
    private static final String ID = "tweakframe popup";

    private final Ui ui;
    private @Nullable Runnable content;
    private boolean opening;
    private float x;
    private float y;

    Popup(Ui ui) {
        this.ui = ui;
    }

    /** Opens a popup where the mouse is. */
    public void open(Runnable content) {
        open(content, Float.NaN, Float.NaN);
    }

    /** Opens a popup under a control, or over it if there is no room below. */
    public void openUnder(float x, float y, float width, float height, Runnable content) {
        float outer = height + 2 * ui.theme.padding();
        float below = y + ui.theme.frame() + 1;
        float left = Math.max(0, Math.min(x, ui.placer.right() - width - 2 * ui.theme.padding()));
        open(content, left, below + outer <= ui.placer.bottom() ? below : Math.max(0, y - outer - 1));
    }

    private void open(Runnable content, float x, float y) {
        this.content = content;
        this.x = x;
        this.y = y;
        opening = true;
    }

    public boolean isOpen() {
        return content != null;
    }

    /** For the content to call. */
    public void close() {
        ImGui.closeCurrentPopup();
    }

    void draw() {
        Runnable shown = content;
        if (shown == null) {
            return;
        }
        if (opening) {
            opening = false;
            ImGui.openPopup(ID);
        }
        if (!Float.isNaN(x)) {
            ImGui.setNextWindowPos(x, y);
        }
        if (!ImGui.beginPopup(
                ID, ImGuiWindowFlags.NoMove | ImGuiWindowFlags.NoScrollbar | ImGuiWindowFlags.NoScrollWithMouse)) {
            content = null;
            return;
        }
        try {
            ui.enterWindow("popup");
            if (ui.keys.pressed(Shortcuts.ESCAPE)) {
                close();
            }
            shown.run();
        } catch (RuntimeException e) {
            close();
            ui.notice(Failures.describe(e));
        } finally {
            ImGui.endPopup();
        }
    }
}
