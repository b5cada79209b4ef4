package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.preset.WindowPlacements;
import imgui.ImGui;
import imgui.flag.ImGuiFocusedFlags;
import imgui.flag.ImGuiWindowFlags;
import imgui.type.ImBoolean;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * An ImGui window that opens in a free place, follows the height of its content until the user resizes it, and stays
 * within reach. It is open for as long as it is drawn in every frame.
 *
 * <pre>{@code
 * window.draw("History", 320, wantedHeight, content);
 * open = !window.wasClosed();
 * }</pre>
 */
public final class Window {
    /** ImGui never frees a window, so their ids are used again. Overlays may share a context, and so share these. */
    private static final BitSet IDS = new BitSet();

    private static final int MIN_LINES = 8;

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

    float x;
    float y;
    float width;
    float height;
    boolean userMoved;

    private int id = -1;
    private String title = "";
    private String name = "";
    private float scale;
    private float lastWanted;

    /** The size that it would have on a screen that is large enough. */
    private float ownWidth;

    private float ownHeight;

    private boolean placed;
    private boolean moved;
    private boolean userSized;
    private boolean raised;
    private boolean focused;
    private boolean drawn;
    private boolean noted;

    /** A window with a key has its place remembered under it. */
    public Window(Ui ui, Kind kind, @Nullable String key) {
        this.ui = ui;
        this.kind = kind;
        this.key = key;
    }

    public float left() {
        return x + ui.theme.padding();
    }

    public float top() {
        return y + ui.theme.frame() + ui.theme.padding();
    }

    public float innerWidth() {
        return width - 2 * ui.theme.padding();
    }

    public float innerHeight() {
        return y + height - ui.theme.padding() - top();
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
        return focused && kind != Kind.PANEL && !ui.popup.isOpen() && ui.keys.pressed(Shortcuts.ESCAPE);
    }

    /** Draws the window. The sizes are those that its content would like; the width counts only as it opens. */
    public void draw(String title, float innerWidth, float innerHeight, Runnable content) {
        boolean opening = id < 0;
        float wantedHeight = innerHeight + ui.theme.frame() + 2 * ui.theme.padding();
        if (opening) {
            open(innerWidth + 2 * ui.theme.padding(), wantedHeight);
        }
        if (opening || !title.equals(this.title)) {
            this.title = title;
            name = TextPainter.label(title, "tweakframe" + id);
        }
        adjust(wantedHeight);
        // What is there from the start leaves Escape and Tab to the program until it is clicked.
        boolean modest = ui.starting && kind != Kind.BOX;
        raised &= !modest;
        if (raised) {
            raised = false;
            ImGui.setNextWindowFocus();
            ImGui.setNextWindowCollapsed(false);
        }
        drawn = true;
        open.set(true);
        int flags = ImGuiWindowFlags.NoSavedSettings
                | ImGuiWindowFlags.NoScrollbar
                | ImGuiWindowFlags.NoScrollWithMouse
                | ImGuiWindowFlags.NoNavInputs
                | ImGuiWindowFlags.NoDocking
                | (modest ? ImGuiWindowFlags.NoFocusOnAppearing : 0)
                | (kind == Kind.BOX ? ImGuiWindowFlags.NoResize | ImGuiWindowFlags.NoCollapse : 0);
        boolean expanded = kind == Kind.PANEL ? ImGui.begin(name, flags) : ImGui.begin(name, open, flags);
        try {
            measure(expanded);
            ui.enterWindow(title);
            if (expanded) {
                content.run();
            }
        } finally {
            ImGui.end();
        }
    }

    private void open(float wantedWidth, float wantedHeight) {
        synchronized (IDS) {
            id = IDS.nextClearBit(0);
            IDS.set(id);
        }
        WindowPlacer placer = ui.placer;
        if (!restore() && (!placed || kind == Kind.BOX)) {
            scale = ui.theme.scale();
            width = Math.min(wantedWidth, placer.right() - placer.left() - 2 * ui.theme.padding());
            height = Math.min(wantedHeight, placer.bottom() - placer.top() - 2 * ui.theme.padding());
            ownWidth = wantedWidth;
            placer.place(this, kind == Kind.BOX);
        }
        placer.add(this);
        placed = true;
        moved = true;
        raised = true;
    }

    private boolean restore() {
        WindowPlacements.Placement saved = key == null ? null : ui.placements().get(key);
        if (saved == null) {
            return false;
        }
        scale = ui.theme.scale();
        x = saved.x() * scale;
        y = saved.y() * scale;
        width = saved.width() * scale;
        height = saved.height() * scale;
        ownWidth = width;
        ownHeight = height;
        moved = true;
        userMoved = true;
        userSized = true;
        return true;
    }

    private void adjust(float wantedHeight) {
        WindowPlacer placer = ui.placer;
        if (key != null && ui.placements().takeRestored(key)) {
            restore();
        }
        float grown = ui.theme.scale() / scale;
        scale = ui.theme.scale();
        // Not while a button is down, when the user may be moving or resizing it.
        if (moved || grown != 1 || !ui.isMouseDown()) {
            float least = 2 * ui.theme.line();
            ownWidth *= grown;
            ownHeight *= grown;
            float fitted = userSized ? ownHeight : fit(wantedHeight, height * grown);
            float newWidth = Math.round(Math.max(2 * least, Math.min(ownWidth, placer.right() - placer.left())));
            float newHeight = Math.round(Math.max(least, Math.min(fitted, placer.bottom() - placer.top())));
            float newX = Math.round(Math.max(placer.left(), Math.min(x * grown, placer.right() - newWidth)));
            float newY = Math.round(Math.max(placer.top(), Math.min(y * grown, placer.bottom() - newHeight)));
            if (moved || newX != x || newY != y || newWidth != width || newHeight != height) {
                x = newX;
                y = newY;
                width = newWidth;
                height = newHeight;
                ImGui.setNextWindowPos(x, y);
                ImGui.setNextWindowSize(width, height);
                noted = false;
            }
            moved = false;
        }
    }

    /** The height for a window that follows its content. It covers another only if it would else show next to nothing. */
    private float fit(float wanted, float present) {
        boolean grows = wanted > lastWanted && wanted > present && !moved;
        lastWanted = wanted;
        if (grows) {
            ui.placer.makeRoom(this, y + wanted);
        }
        float atLeast = grows && focused ? Math.max(present, MIN_LINES * ui.theme.line()) : present;
        return wanted <= present ? wanted : Math.min(wanted, Math.max(atLeast, ui.placer.floorUnder(this) - y));
    }

    void pushDownTo(float top) {
        moved |= top > y;
        y = Math.max(y, top);
    }

    private void measure(boolean expanded) {
        float newX = ImGui.getWindowPosX();
        float newY = ImGui.getWindowPosY();
        float newWidth = expanded ? ImGui.getWindowWidth() : width;
        float newHeight = expanded ? ImGui.getWindowHeight() : height;
        if (newWidth != width || newHeight != height) {
            ownWidth = newWidth;
            ownHeight = newHeight;
        }
        userSized |= newHeight != height;
        userMoved |= newX != x || newY != y;
        noted &= newX == x && newY == y && newWidth == width && newHeight == height;
        x = newX;
        y = newY;
        width = newWidth;
        height = newHeight;
        focused = ImGui.isWindowFocused(ImGuiFocusedFlags.RootAndChildWindows);
        if (key != null && !noted) {
            noted = true;
            ui.placements()
                    .put(
                            key,
                            new WindowPlacements.Placement(
                                    Math.round(x / scale),
                                    Math.round(y / scale),
                                    Math.round(width / scale),
                                    Math.round(height / scale),
                                    true));
        }
    }

    boolean takeDrawn() {
        boolean was = drawn;
        drawn = false;
        return was;
    }

    void dispose() {
        ui.placer.remove(this);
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
