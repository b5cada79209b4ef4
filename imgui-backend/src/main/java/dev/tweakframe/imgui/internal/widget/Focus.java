package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.widget.FocusScope.Layer;
import dev.tweakframe.internal.menu.design.Shortcut;
import imgui.flag.ImGuiKey;
import org.jspecify.annotations.Nullable;

/**
 * The keyboard focus within a window. ImGui's own navigation cannot serve, since controls are not ImGui items and rows
 * out of view are not drawn at all.
 *
 * <p>Each control announces itself as a stop while it is drawn, which {@link Painter#mouseArea} does for it. When the
 * frame ends, a key that was pressed moves the focus among those stops. {@link WindowFocus} says which window they are
 * from, and whether the user is navigating at all: until then, no stop is recorded and the program keeps the arrows.
 */
public final class Focus {
    private static final Shortcut SPACE = Shortcut.parse("Space");
    private static final Shortcut SHIFT_SPACE = Shortcut.parse("Shift+Space");
    private static final Shortcut CONTEXT_MENU = Shortcut.parse("Shift+F10");

    /** How many lines out of view Tab looks for the next control. */
    private static final int TAB_REACH = 100;

    private final Ui ui;
    private final WindowFocus windows;
    private final FocusStops stops = new FocusStops();
    private final FocusMover mover = new FocusMover(stops);
    private final FocusRing ring;

    // The scope and the scrolling area that are being drawn.
    private @Nullable FocusScope drawing;
    private @Nullable Scroller scroller;
    private boolean recording;

    private @Nullable Scroller firstScroller;
    private @Nullable FocusMove move;
    private @Nullable FocusMove nextMove;
    private boolean activated;
    private boolean contextMenu;
    private boolean moved;
    private boolean tabbed;
    private boolean unfinished;

    Focus(Ui ui, WindowFocus windows) {
        this.ui = ui;
        this.windows = windows;
        ring = new FocusRing(ui);
    }

    /** Says whose controls are drawn from here on. Call it after {@link Ui#enterWindow}, which sets none. */
    public void enter(FocusScope scope, Layer layer) {
        windows.offer(scope, layer);
        drawing = scope;
        recording = scope == windows.active() && windows.isNavigating();
        if (recording) {
            ring.drawIn(ui.painter.list());
        }
    }

    /** Announces a control, and returns whether Enter or Space has just pressed it. */
    public boolean stop(int id, float x, float y, float width, float height, boolean takesTab) {
        if (!recording || x >= ui.placer.right()) {
            return false;
        }
        stops.add(id, x, y, width, height, takesTab, scroller);
        return activated && isOn(id);
    }

    /** How many stops this frame has had so far, or -1 if none are recorded here. */
    public int stopCount() {
        return recording ? stops.count() : -1;
    }

    /** Whether a control of the scope that is being drawn shows the focus. */
    public boolean isOn(int id) {
        return recording && drawing != null && drawing.isOn(id);
    }

    /** Whether the control that shows the focus starts within an area. */
    public boolean isWithin(float x, float y, float width, float height) {
        FocusScope scope = drawing;
        return recording
                && scope != null
                && scope.hasControl
                && scope.x + 1 >= x
                && scope.x + 1 < x + width
                && scope.y + 1 >= y
                && scope.y + 1 < y + height;
    }

    /** Whether the control that shows the focus is on the line that starts at a height. */
    public boolean isOnLine(float y) {
        FocusScope scope = drawing;
        return recording && scope != null && scope.hasControl && Math.abs(scope.y - y) < 1;
    }

    boolean hasMoved() {
        return moved;
    }

    /** Whether the last frame moved the focus to a control. */
    public boolean hasArrivedAt(int id) {
        return moved && isOn(id);
    }

    /** The same, by Tab. A control that can be typed in then opens its entry. */
    public boolean wasTabbedTo(int id) {
        return tabbed && hasArrivedAt(id);
    }

    /** Takes an arrow key for the control with the focus, so that it does not move the focus. */
    public boolean take(int id, FocusMove arrow) {
        return isOn(id) && take(arrow);
    }

    /** Takes an arrow key that no control of the scope that is being drawn has taken. */
    public boolean take(FocusMove arrow) {
        boolean pressed = recording && move == arrow;
        move = pressed ? null : move;
        return pressed;
    }

    /** Takes Right as 1 and Left as -1, for a control with the focus that has a value to change. Else it is 0. */
    public int takeSideways(int id) {
        return take(id, FocusMove.RIGHT) ? 1 : take(id, FocusMove.LEFT) ? -1 : 0;
    }

    /** Makes an arrow key press the control with the focus, as Right opens a closed tree row. */
    public void pressWith(int id, FocusMove arrow) {
        activated |= take(id, arrow);
    }

    /** Gives the focus to a control of the scope that is being drawn. */
    public void moveTo(int id) {
        if (drawing != null) {
            drawing.select(id);
        }
    }

    /** Gives the focus to the control that is nearest to a position, and shows it unless the mouse was used last. */
    public void moveNear(float x, float y) {
        if (drawing != null) {
            drawing.selectNearest(x, y);
            windows.navigateUnlessByMouse();
            expectAnotherFrame();
        }
    }

    /** Moves the focus in the next frame. It is for an entry, which has all keys while text is typed. */
    void moveLater(FocusMove wanted) {
        nextMove = wanted;
        windows.navigate();
    }

    /** Keeps further keys waiting for a frame, for a move that the caller finishes then. */
    public void expectAnotherFrame() {
        unfinished = true;
    }

    /** Whether the key for a context menu has just been pressed. */
    boolean wantsContextMenu() {
        return contextMenu;
    }

    void leave() {
        drawing = null;
        recording = false;
    }

    /** Starts a scrolling area, and returns how many lines out of view it has to draw so that a move can reach them. */
    int beginScrolling(Scroller area) {
        scroller = area;
        firstScroller = recording && firstScroller == null ? area : firstScroller;
        return !recording || move == null ? 0 : move.isTab() ? TAB_REACH : 1;
    }

    void endScrolling() {
        scroller = null;
    }

    void beginFrame() {
        windows.beginFrame();
        move = nextMove;
        nextMove = null;
        activated = false;
        contextMenu = false;
        unfinished = false;
        if (windows.active() == null || ui.rawNavigation.isOn()) {
            return;
        }
        if (windows.isNavigating() || windows.isInPopup()) {
            FocusMove arrow = FocusMove.pressed(ui.keys, false);
            if (arrow != null) {
                move = arrow;
                windows.navigate();
            }
        }
        if (windows.isNavigating()) {
            // Shift+Space is a click with Shift, which in a table selects a range.
            activated = ui.keys.pressed(Shortcuts.ENTER) || ui.keys.pressed(SPACE) || ui.keys.pressed(SHIFT_SPACE);
            contextMenu = ui.keys.pressed(CONTEXT_MENU) || ui.keys.pressed(ImGuiKey.Menu, 0, false);
        }
    }

    void endFrame() {
        FocusScope scope = windows.active();

        moved = false;
        if (scope != null && windows.isNavigating()) {
            unfinished |= !finishMove(scope);
        }
        // After all windows, so that a shortcut of the program's wins.
        FocusMove tab = !windows.anyHasFocus() || ui.rawNavigation.isOn() ? null : FocusMove.pressed(ui.keys, true);
        if (tab != null) {
            moveLater(tab);
        }
        boolean switching = windows.endFrame();
        ui.keys.endFrame(windows.isNavigating(), switching || unfinished || nextMove != null || (moved && tabbed));
        stops.clear();
        firstScroller = null;
        leave();
    }

    /** Returns false if the control that is to have the focus has yet to be drawn. */
    private boolean finishMove(FocusScope scope) {
        mover.unfinished = null;
        FocusStops.Stop stop = mover.move(scope, move, firstScroller, windows.isInPopup());
        nextMove = mover.unfinished != null ? mover.unfinished : nextMove;
        if (stop == null) {
            return move == null;
        }
        moved = move != null || !scope.isOn(stop.id);
        tabbed = move != null && move.isTab();
        float scrolled = moved && stop.scroller != null ? stop.scroller.reveal(stop.y, stop.height) : 0;
        if (scrolled == 0 && !ui.rawNavigation.isOn()) {
            ring.draw(stop);
        }
        stop.y -= scrolled;
        scope.select(stop);
        return true;
    }
}
