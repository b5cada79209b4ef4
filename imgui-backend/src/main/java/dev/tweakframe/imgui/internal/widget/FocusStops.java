package dev.tweakframe.imgui.internal.widget;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The controls that one frame drew in the window with the focus, and which of them a key leads to. The objects are used
 * again in every frame.
 */
final class FocusStops {
    /** A control that can have the focus. */
    static final class Stop {
        int id;
        float x;
        float y;
        float width;
        float height;

        /** Whether Tab stops here. The arrows stop everywhere. */
        boolean takesTab;

        /** The scrolling area that it is in, if any. */
        @Nullable
        Scroller scroller;

        boolean isVisible() {
            return scroller == null || scroller.shows(y, height);
        }

        /** Orders by line. All lines of a scrolling area come before what is below it, even those out of view. */
        int compareLine(Stop other) {
            int byArea = Integer.compare(areaTop(), other.areaTop());
            return byArea != 0 ? byArea : Integer.compare(Math.round(y), Math.round(other.y));
        }

        int compareReadingOrder(Stop other) {
            int byLine = compareLine(other);
            return byLine != 0 ? byLine : Float.compare(x, other.x);
        }

        float distanceAcross(float toX) {
            return Math.max(0, Math.max(x - toX, toX - (x + width - 1)));
        }

        private int areaTop() {
            return Math.round(scroller == null ? y : scroller.top());
        }
    }

    /** One line further away counts for more than any distance along a line. */
    private static final float WEIGHT_OF_HEIGHT = 1000;

    private final List<Stop> stops = new ArrayList<>();
    private int count;

    void clear() {
        for (int i = 0; i < count; i++) {
            stops.get(i).scroller = null;
        }
        count = 0;
    }

    int count() {
        return count;
    }

    void add(int id, float x, float y, float width, float height, boolean takesTab, @Nullable Scroller scroller) {
        if (count == stops.size()) {
            stops.add(new Stop());
        }
        Stop stop = stops.get(count++);
        stop.id = id;
        stop.x = x;
        stop.y = y;
        stop.width = width;
        stop.height = height;
        stop.takesTab = takesTab;
        stop.scroller = scroller;
    }

    @Nullable
    Stop find(int id) {
        for (int i = 0; i < count; i++) {
            if (stops.get(i).id == id) {
                return stops.get(i);
            }
        }
        return null;
    }

    /** The visible stop that is nearest to a position. */
    @Nullable
    Stop nearest(float x, float y) {
        Stop best = null;
        float least = Float.POSITIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            Stop stop = stops.get(i);
            float distance = WEIGHT_OF_HEIGHT * Math.abs(stop.y - y) + stop.distanceAcross(x);
            if (distance < least && stop.isVisible()) {
                least = distance;
                best = stop;
            }
        }
        return best;
    }

    /** The next stop in reading order, or with no {@code from} the first. A direction of -1 goes backwards. */
    @Nullable
    Stop next(@Nullable Stop from, int direction, boolean byTab) {
        Stop best = null;
        for (int i = 0; i < count; i++) {
            Stop stop = stops.get(i);
            if ((stop.takesTab || !byTab)
                    && isReachable(stop, from)
                    && (from == null || stop.compareReadingOrder(from) * direction > 0)
                    && (best == null || stop.compareReadingOrder(best) * direction < 0)) {
                best = stop;
            }
        }
        return best;
    }

    /** The next stop on the same line. */
    @Nullable
    Stop beside(Stop from, int direction) {
        Stop next = next(from, direction, false);
        return next != null && next.compareLine(from) == 0 ? next : null;
    }

    /** On the next line that has any stops, the one that is most nearly in the same column. */
    @Nullable
    Stop onNextLine(Stop from, int direction) {
        Stop best = null;
        for (int i = 0; i < count; i++) {
            Stop stop = stops.get(i);
            if (isReachable(stop, from) && stop.compareLine(from) * direction > 0) {
                int closer = best == null ? -1 : stop.compareLine(best) * direction;
                boolean aligned = best != null && stop.distanceAcross(from.x) < best.distanceAcross(from.x);
                best = closer < 0 || (closer == 0 && aligned) ? stop : best;
            }
        }
        return best;
    }

    /** A scrolling area is entered where it can be seen. */
    private static boolean isReachable(Stop stop, @Nullable Stop from) {
        return stop.isVisible() || (from != null && from.scroller == stop.scroller);
    }
}
