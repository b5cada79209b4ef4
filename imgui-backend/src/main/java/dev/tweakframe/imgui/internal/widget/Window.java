package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.preset.WindowPlacements;
import imgui.ImGui;
import imgui.flag.ImGuiFocusedFlags;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiPopupFlags;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImBoolean;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An ImGui window that opens in a free place, follows the height of its content until the user resizes it, and stays
 * on the screen. It is open for as long as it is drawn in every frame.
 *
 * <pre>{@code
 * window.draw("History", 320, wantedHeight, content);
 * open = !window.wasClosed();
 * }</pre>
 */
public final class Window {
    /** ImGui never frees a window, so their ids are used again. Overlays may share a context, and so share these. */
    private static final BitSet IDS = new BitSet();

    /** Alt with an arrow moves the window, and with Shift too resizes it. */
    private static final int[] ARROWS = {ImGuiKey.LeftArrow, ImGuiKey.RightArrow, ImGuiKey.UpArrow, ImGuiKey.DownArrow};

    // A window that takes more than a share of the screen's width grows only to some lines or a share of its height.
    private static final float WIDE_SHARE = 2 / 3f;
    private static final int LINES_IF_WIDE = 12;
    private static final float HEIGHT_SHARE_IF_WIDE = 0.4f;

    public enum Kind {
        DIALOG,
        /** A dialog that cannot be closed. */
        PANEL,
        /** Opens in the middle, and cannot be resized. */
        BOX
    }

    private final Ui ui;
    private final Kind kind;
    private final @Nullable String key;
    private final ImBoolean open = new ImBoolean();

    private final FocusScope scope = new FocusScope();
    private final int contentId = Ui.newId();
    final WindowBounds bounds;

    private int id = -1;
    private String title = "";
    private String name = "";
    private boolean placed;
    private boolean raised;
    private boolean focused;
    private boolean drawn;

    /** If there is a {@code key}, the layout file stores the window's place under it. */
    public Window(Ui ui, Kind kind, @Nullable String key) {
        this.ui = ui;
        this.kind = kind;
        this.key = key;
        bounds = new WindowBounds(ui);
    }

    public float left() {
        return bounds.x + ui.theme.padding();
    }

    public float top() {
        return bounds.y + ui.theme.frame() + ui.theme.padding();
    }

    public float innerWidth() {
        return bounds.width - 2 * ui.theme.padding();
    }

    public float innerHeight() {
        return bounds.y + bounds.height - ui.theme.padding() - top();
    }

    public boolean isFocused() {
        return focused;
    }

    public void raise() {
        raised = true;
    }

    /** Whether the close button was clicked in this frame, or Escape pressed while the window has the focus. */
    public boolean wasClosed() {
        return wasCloseClicked() || wasEscaped();
    }

    public boolean wasCloseClicked() {
        return !open.get();
    }

    public boolean wasEscaped() {
        // During a drag Escape is taken too, but means to cancel that.
        return focused
                && kind != Kind.PANEL
                && !ui.popup.isOpen()
                && ui.keys.pressed(Shortcuts.ESCAPE)
                && !ui.isMouseDown();
    }

    /** Draws the window. The sizes are those that its content would like; the width counts only as it opens. */
    public void draw(String title, float innerWidth, float innerHeight, Runnable content) {
        boolean opening = id < 0;
        float wantedHeight = Math.min(innerHeight + ui.theme.frame() + 2 * ui.theme.padding(), maxHeight(innerWidth));
        if (opening) {
            open(innerWidth + 2 * ui.theme.padding(), wantedHeight);
        }
        if (opening || !title.equals(this.title)) {
            this.title = title;
            name = TextPainter.label(title, "tweakframe" + id);
        }
        if (key != null && ui.placements().takeRestored(key)) {
            restore();
        }
        bounds.apply(wantedHeight, focused);
        // What is there from the start leaves Escape and Tab to the program until it is clicked. And no window takes
        // the focus from text that is being typed.
        boolean leavesFocus = (ui.starting && kind != Kind.BOX) || ui.wasTyping();
        boolean raising = raised;
        raised = false;
        if (raising) {
            ImGui.setNextWindowCollapsed(false);
        }
        if (raising && !leavesFocus) {
            ImGui.setNextWindowFocus();
        }
        drawn = true;
        open.set(true);
        int flags = ImGuiWindowFlags.NoSavedSettings
                | ImGuiWindowFlags.NoScrollbar
                | ImGuiWindowFlags.NoScrollWithMouse
                | ImGuiWindowFlags.NoDocking
                | (ui.rawNavigation.isIn(scope) ? 0 : ImGuiWindowFlags.NoNavInputs)
                | (leavesFocus ? ImGuiWindowFlags.NoFocusOnAppearing : 0)
                | (kind == Kind.BOX ? ImGuiWindowFlags.NoResize | ImGuiWindowFlags.NoCollapse : 0);
        boolean expanded = kind == Kind.PANEL ? ImGui.begin(name, flags) : ImGui.begin(name, open, flags);
        try {
            if (raising && leavesFocus) {
                ui.bringToFront();
            }
            measure(expanded);
            ui.enterWindow(title);
            ui.focus.enter(scope, focused ? FocusScope.Layer.WINDOW : FocusScope.Layer.NONE);
            if (expanded) {
                drawContent(content);
            }
            closeRawPopupOnEscape();
        } finally {
            ui.focus.leave();
            ImGui.end();
        }
    }

    /** A window that leaves little of the game in view beside it leaves some below it, unless the user enlarges it. */
    private float maxHeight(float innerWidth) {
        WindowPlacer placer = ui.placer;
        boolean wide = innerWidth > WIDE_SHARE * (placer.right() - placer.left());
        return wide && kind != Kind.BOX
                ? Math.max(LINES_IF_WIDE * ui.theme.line(), HEIGHT_SHARE_IF_WIDE * (placer.bottom() - placer.top()))
                : Float.POSITIVE_INFINITY;
    }

    private void drawContent(Runnable content) {
        int stops = ui.focus.stopCount();
        content.run();
        if (stops < 0) {
            return;
        }
        if (ui.focus.stopCount() == stops) {
            // It has none of our controls, as a tool that the program draws with raw ImGui.
            ui.rawNavigation.area(contentId, left(), top(), innerWidth(), innerHeight());
        }
        for (int i = 0; i < 2 * ARROWS.length; i++) {
            boolean resize = i >= ARROWS.length;
            if (ui.keys.pressed(ARROWS[i % ARROWS.length], Shortcuts.ALT | (resize ? Shortcuts.SHIFT : 0), true)) {
                float distance = i % 2 == 0 ? -ui.theme.line() : ui.theme.line();
                boolean sideways = i % ARROWS.length < 2;
                bounds.nudge(sideways ? distance : 0, sideways ? 0 : distance, resize);
            }
        }
    }

    /** Escape closes a popup that raw ImGui has opened in this window, and not the window under it. */
    private void closeRawPopupOnEscape() {
        if (focused
                && !ui.popup.isOpen()
                && !ui.isMouseDown()
                && ImGui.isPopupOpen("", ImGuiPopupFlags.AnyPopup)
                && ui.keys.pressed(Shortcuts.ESCAPE)) {
            ImGui.setWindowFocus(); // ImGui closes the popups above a window that gets the focus.
        }
    }

    private void open(float wantedWidth, float wantedHeight) {
        synchronized (IDS) {
            id = IDS.nextClearBit(0);
            IDS.set(id);
        }
        if (!restore() && (!placed || kind == Kind.BOX)) {
            bounds.place(wantedWidth, wantedHeight, kind == Kind.BOX);
        }
        bounds.reopen();
        ui.placer.add(this);
        placed = true;
        raised = true;
    }

    private boolean restore() {
        WindowPlacements.Placement saved = key == null ? null : ui.placements().get(key);
        if (saved == null || !saved.byUser()) {
            return false;
        }
        bounds.restore(saved);
        return true;
    }

    private void measure(boolean expanded) {
        bounds.measure(expanded);
        focused = ImGui.isWindowFocused(ImGuiFocusedFlags.RootAndChildWindows);
        if (focused) {
            ui.windowFocus.noteFocused(this);
        }
        if (bounds.takeChanged() && key != null) {
            ui.placements().put(key, bounds.placement());
        }
    }

    boolean takeDrawn() {
        boolean was = drawn;
        drawn = false;
        return was;
    }

    void dispose() {
        ui.placer.remove(this);
        ui.windowFocus.forget(this);
        synchronized (IDS) {
            IDS.clear(id);
        }
        id = -1;
        focused = false;
        if (key != null) {
            ui.placements().closed(key);
        }
    }
}
