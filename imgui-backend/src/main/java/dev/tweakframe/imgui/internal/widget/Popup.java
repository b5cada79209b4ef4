package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.fault.Failures;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiWindowFlags;
import org.jspecify.annotations.Nullable;

/** The one popup that is open: a drop-down's list, a colour picker or a context menu. It is drawn after all windows. */
public final class Popup {
    private static final String ID = "tweakframe popup";

    private final Ui ui;
    private @Nullable Runnable content;
    private final FocusScope scope = new FocusScope();
    private boolean opening;
    private float x;
    private float y;
    private float width;
    private float height;

    Popup(Ui ui) {
        this.ui = ui;
    }

    /** Opens a popup where the mouse is, or under the focus if the user is working with the keyboard. */
    public void open(Runnable content) {
        FocusScope from = ui.windowFocus.active();
        if (from == scope && ui.windowFocus.isNavigating()) {
            open(content, x, y, 0, 0);
        } else if (from != null && ui.windowFocus.isNavigating()) {
            openUnder(from.x, from.y, 0, 0, content);
        } else {
            open(content, Float.NaN, Float.NaN, 0, 0);
        }
    }

    /** Opens a popup under a control. If there is no room there it goes above, or else over the control. */
    public void openUnder(float x, float y, float width, float height, Runnable content) {
        float outer = height + 2 * ui.theme.padding();
        float below = y + ui.theme.frame() + 1;
        boolean above = below + outer > ui.placer.bottom() && y - outer - 1 >= 0;
        open(content, x, above ? y - outer - 1 : below, width + 2 * ui.theme.padding(), outer);
    }

    private void open(Runnable content, float x, float y, float width, float height) {
        this.content = content;
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        opening = true;
    }

    /** The widest content that fits on the screen. */
    public float maxWidth() {
        return ui.placer.right() - ui.placer.left() - 3 * ui.theme.padding();
    }

    /** The highest content that fits on the screen. */
    public float maxHeight() {
        return ui.placer.bottom() - ui.placer.top() - 2 * ui.theme.padding();
    }

    public boolean isOpen() {
        return content != null;
    }

    /** For the content to call. */
    public void close() {
        ImGui.closeCurrentPopup();
        ui.endTyping();
    }

    void draw() {
        Runnable shown = content;
        if (shown == null) {
            return;
        }
        if (opening) {
            opening = false;
            scope.reset();
            ImGui.openPopup(ID);
        }
        if (!Float.isNaN(x)) {
            ImGui.setNextWindowPos(
                    Math.max(ui.placer.left(), Math.min(x, ui.placer.right() - width)),
                    Math.max(0, Math.min(y, ui.placer.bottom() - height)));
        }
        if (!ImGui.beginPopup(ID, ImGuiWindowFlags.NoMove | ImGuiWindowFlags.NoNavInputs)) {
            content = null;
            return;
        }
        try {
            ui.enterWindow("popup");
            ui.focus.enter(scope, FocusScope.Layer.POPUP);
            width = ImGui.getWindowWidth();
            height = ImGui.getWindowHeight();
            // The second test is for a popup in which text is typed.
            if (ui.keys.pressed(Shortcuts.ESCAPE) || (ui.wasTyping() && ImGui.isKeyPressed(ImGuiKey.Escape, false))) {
                close();
            }
            shown.run();
        } catch (RuntimeException e) {
            close();
            ui.notice(Failures.describe(e));
        } finally {
            ui.focus.leave();
            ImGui.endPopup();
        }
    }
}
