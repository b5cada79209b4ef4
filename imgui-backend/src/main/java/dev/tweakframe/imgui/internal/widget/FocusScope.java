package dev.tweakframe.imgui.internal.widget;

/** A window, a popup or a menu, as far as the keyboard is concerned. It remembers which of its controls had the focus. */
public final class FocusScope {
    /** Which scope gets the keys when several could: the last of these. */
    public enum Layer {
        /** A window that does not have ImGui's focus. */
        NONE,
        WINDOW,
        MENU_BAR,
        POPUP,
        MODAL
    }

    boolean hasControl;
    int controlId;

    // Where that control last was. When it is gone, the nearest one takes its place.
    boolean hasPosition;
    float x;
    float y;
    float width;
    float height;

    /** Makes the first control the one to get the focus. */
    public void reset() {
        hasControl = false;
        hasPosition = false;
    }

    /** Makes a control the one that has the focus whenever this scope has. */
    public void select(int id) {
        hasControl = true;
        controlId = id;
    }

    void select(FocusStops.Stop stop) {
        select(stop.id);
        selectNearest(stop.x, stop.y);
        hasControl = true;
        width = stop.width;
        height = stop.height;
    }

    /** Gives the focus to the control that the next frame finds nearest to a position. */
    void selectNearest(float x, float y) {
        hasControl = false;
        hasPosition = true;
        this.x = x;
        this.y = y;
    }

    boolean isOn(int id) {
        return hasControl && controlId == id;
    }
}
