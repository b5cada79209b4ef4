package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.preset.WindowPlacements.Placement;
import imgui.ImGui;

/**
 * Where a window is and how large. It has two rectangles: the one that it wants, and that one cut down to the screen.
 * Only the user and the content change the first, so a window goes back to its place when the screen grows again.
 */
final class WindowBounds {
    private static final int MIN_LINES = 8;

    private final Ui ui;

    // On the screen.
    float x;
    float y;
    float width;
    float height;

    private float wantedX;
    private float wantedY;
    private float wantedWidth;
    private float wantedHeight;

    private float scale;
    private float lastContentHeight;
    private boolean userMoved;
    private boolean userSized;
    private boolean dragged;
    private boolean mustApply;
    private boolean changed;

    WindowBounds(Ui ui) {
        this.ui = ui;
    }

    boolean isPlacedByUser() {
        return userMoved || userSized;
    }

    /** Finds a free place for a window that opens. */
    void place(float contentWidth, float contentHeight, boolean centered) {
        WindowPlacer placer = ui.placer;
        scale = ui.theme.scale();
        width = Math.min(contentWidth, placer.right() - placer.left() - 2 * ui.theme.padding());
        height = Math.min(contentHeight, placer.bottom() - placer.top() - 2 * ui.theme.padding());
        placer.place(this, centered);
        want(x, y, contentWidth, height);
    }

    void restore(Placement saved) {
        scale = ui.theme.scale();
        want(saved.x() * scale, saved.y() * scale, saved.width() * scale, saved.height() * scale);
        userMoved = true;
        userSized = true;
    }

    /** Has ImGui told the bounds again, as it must be when the window gets another of its ImGui windows. */
    void reopen() {
        mustApply = true;
        changed = true;
    }

    private void want(float newX, float newY, float newWidth, float newHeight) {
        wantedX = newX;
        wantedY = newY;
        wantedWidth = newWidth;
        wantedHeight = newHeight;
        mustApply = true;
    }

    /** Moves or resizes the window as the user asks with the keyboard. */
    void nudge(float dx, float dy, boolean resize) {
        if (resize) {
            want(x, y, width + dx, height + dy);
        } else {
            want(x + dx, y + dy, wantedWidth, wantedHeight);
        }
        userSized |= resize;
        userMoved = true;
        dragged = true;
    }

    void pushDownTo(float top) {
        if (top > y) {
            y = top;
            want(wantedX, top, wantedWidth, wantedHeight);
        }
    }

    /** Tells ImGui the bounds of the next window, if they have changed. */
    void apply(float contentHeight, boolean focused) {
        float grown = ui.theme.scale() / scale;
        scale = ui.theme.scale();
        if (grown != 1) {
            want(wantedX * grown, wantedY * grown, wantedWidth * grown, wantedHeight * grown);
        }
        // Not while a button is down, when the user may be moving or resizing it.
        if (ui.isMouseDown() && !mustApply) {
            return;
        }
        WindowPlacer placer = ui.placer;
        wantedHeight = userSized ? wantedHeight : fit(contentHeight, focused);
        float least = 2 * ui.theme.line();
        float newWidth = Math.round(Math.max(2 * least, Math.min(wantedWidth, placer.right() - placer.left())));
        float newHeight = Math.round(Math.max(least, Math.min(wantedHeight, placer.bottom() - placer.top())));
        float newX = Math.round(Math.max(placer.left(), Math.min(wantedX, placer.right() - newWidth)));
        float newY = Math.round(Math.max(placer.top(), Math.min(wantedY, placer.bottom() - newHeight)));
        if (mustApply || newX != x || newY != y || newWidth != width || newHeight != height) {
            x = newX;
            y = newY;
            width = newWidth;
            height = newHeight;
            ImGui.setNextWindowPos(x, y);
            ImGui.setNextWindowSize(width, height);
        }
        if (dragged && !ui.isMouseDown()) {
            // A window that the user let go of beyond the edge belongs at the edge.
            want(x, y, wantedWidth, wantedHeight);
            dragged = false;
            changed = true;
        }
        mustApply = false;
    }

    /** The height for a window that follows its content. It covers another only if it would else show next to nothing. */
    private float fit(float content, boolean focused) {
        boolean grows = content > lastContentHeight && content > wantedHeight && !mustApply;
        lastContentHeight = content;
        if (content <= wantedHeight || mustApply || y < Math.round(wantedY)) {
            return Math.min(content, wantedHeight);
        }
        if (grows) {
            ui.placer.makeRoom(this, y + content);
        }
        float atLeast = grows && focused ? Math.max(wantedHeight, MIN_LINES * ui.theme.line()) : wantedHeight;
        return Math.min(content, Math.max(atLeast, ui.placer.lowestBottomOf(this) - y));
    }

    /** Reads the bounds of the current ImGui window. */
    void measure(boolean expanded) {
        float newX = ImGui.getWindowPosX();
        float newY = ImGui.getWindowPosY();
        float newWidth = expanded ? ImGui.getWindowWidth() : width;
        float newHeight = expanded ? ImGui.getWindowHeight() : height;
        // ImGui too moves a window that a shrinking screen would lose.
        boolean byUser = ui.isMouseDown() && !ui.placer.wasResized();
        if (byUser && (newX != x || newY != y || newWidth != width || newHeight != height)) {
            wantedX = newX;
            wantedY = newY;
            wantedWidth = newWidth != width ? newWidth : wantedWidth;
            wantedHeight = newHeight != height ? newHeight : wantedHeight;
            userSized |= newHeight != height;
            userMoved = true;
            dragged = true;
        }
        x = newX;
        y = newY;
        width = newWidth;
        height = newHeight;
    }

    /** Whether the window has opened, or the user has moved or resized it, since this was last asked. */
    boolean takeChanged() {
        boolean was = changed;
        changed = false;
        return was;
    }

    Placement placement() {
        return new Placement(
                Math.round(wantedX / scale),
                Math.round(wantedY / scale),
                Math.round(wantedWidth / scale),
                Math.round(wantedHeight / scale),
                true,
                isPlacedByUser());
    }
}
