package dev.tweakframe.imgui.internal.widget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows the part of the screen that windows may use, and finds room there for one that opens or grows. */
public final class WindowPlacer {
    /** Covering one pixel of the area to keep clear is as bad as covering this many of a window. */
    private static final float CLEAR_AREA_WEIGHT = 1000;

    private final Theme theme;
    private final List<Window> windows = new ArrayList<>();
    private float left;
    private float top;
    private float right;
    private float bottom;
    private boolean resized;
    private float clearX;
    private float clearY;
    private float clearRadius;

    WindowPlacer(Theme theme) {
        this.theme = theme;
    }

    /** Sets the screen, less the menu bar. */
    public void resize(float left, float top, float right, float bottom) {
        resized = right != this.right || bottom != this.bottom;
        this.left = left;
        this.top = top;
        this.right = right;
        this.bottom = bottom;
    }

    public float left() {
        return left;
    }

    public float top() {
        return top;
    }

    public float right() {
        return right;
    }

    public float bottom() {
        return bottom;
    }

    /** Has windows that open avoid a square around a point, such as an object that was just picked. 0 ends that. */
    public void keepClear(float x, float y, float radius) {
        clearX = x;
        clearY = y;
        clearRadius = radius;
    }

    /** Whether the screen has changed its size in this frame. */
    boolean wasResized() {
        return resized;
    }

    /** The open windows, in the order in which they were opened. */
    List<Window> windows() {
        return windows;
    }

    void add(Window window) {
        windows.add(window);
    }

    void remove(Window window) {
        windows.remove(window);
    }

    void clear() {
        List.copyOf(windows).forEach(Window::dispose);
    }

    /** Frees the room, and the ImGui window, of those that were not drawn in this frame. */
    void endFrame() {
        for (int i = windows.size() - 1; i >= 0; i--) {
            if (!windows.get(i).takeDrawn()) {
                windows.get(i).dispose();
            }
        }
    }

    /** How far down a window can grow before it meets another, or the edge. */
    float lowestBottomOf(WindowBounds window) {
        WindowBounds next = nextUnder(window);
        return (next == null ? bottom : next.y) - theme.padding();
    }

    /** Pushes down the windows under one that wants to grow, as far as they can go, unless the user has placed them. */
    void makeRoom(WindowBounds window, float wantedBottom) {
        WindowBounds next = nextUnder(window);
        float wantedTop = wantedBottom + theme.padding();
        if (next != null && !next.isPlacedByUser() && next.y < wantedTop) {
            makeRoom(next, wantedTop + next.height);
            next.pushDownTo(Math.min(wantedTop, lowestBottomOf(next) - next.height));
        }
    }

    private @Nullable WindowBounds nextUnder(WindowBounds window) {
        WindowBounds next = null;
        for (int i = 0; i < windows.size(); i++) {
            WindowBounds other = windows.get(i).bounds;
            boolean under = other.y > window.y && other.x < window.x + window.width && other.x + other.width > window.x;
            next = under && (next == null || other.y < next.y) ? other : next;
        }
        return next;
    }

    /** Moves a window to where it covers the least of the others: at an edge of the screen, or else of one of them. */
    void place(WindowBounds window, boolean centered) {
        float gap = theme.padding();
        float lastX = Math.max(left, right - gap - window.width);
        float lastY = Math.max(top, bottom - gap - window.height);
        List<Float> xs = new ArrayList<>(centered ? List.of((left + gap + lastX) / 2) : List.of(left + gap, lastX));
        List<Float> ys = new ArrayList<>(List.of(centered ? top + (lastY - top) / 3 : top + gap));
        for (Window each : windows) {
            WindowBounds other = each.bounds;
            xs.addAll(List.of(other.x + other.width + gap, other.x - gap - window.width));
            ys.add(other.y + other.height + gap);
        }
        float least = Float.POSITIVE_INFINITY;
        for (float candidateX : xs) {
            for (float candidateY : ys) {
                float x = Math.round(Math.max(left, Math.min(candidateX, lastX)));
                float y = Math.round(Math.min(candidateY, lastY));
                float covered = covered(x, y, window.width, window.height);
                if (covered < least) {
                    least = covered;
                    window.x = x;
                    window.y = y;
                }
            }
        }
    }

    /** A covered title bar counts for more, since the user needs it to bring that window to the front. */
    private float covered(float x, float y, float width, float height) {
        float area = CLEAR_AREA_WEIGHT
                * Math.max(0, Math.min(x + width, clearX + clearRadius) - Math.max(x, clearX - clearRadius))
                * Math.max(0, Math.min(y + height, clearY + clearRadius) - Math.max(y, clearY - clearRadius));
        for (Window each : windows) {
            WindowBounds other = each.bounds;
            float across = Math.max(0, Math.min(x + width, other.x + other.width) - Math.max(x, other.x));
            area += across * Math.max(0, Math.min(y + height, other.y + other.height) - Math.max(y, other.y));
            area += y <= other.y && y + height > other.y ? across * height : 0;
        }
        return area;
    }
}
