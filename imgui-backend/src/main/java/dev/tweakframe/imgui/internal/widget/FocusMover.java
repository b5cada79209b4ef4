package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.widget.FocusStops.Stop;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link FocusMove} among the stops of one frame, and scrolls to where it leads. */
final class FocusMover {
    private final FocusStops stops;

    /** What has to be done in the next frame, once the lines that were scrolled to are drawn. */
    @Nullable
    FocusMove unfinished;

    FocusMover(FocusStops stops) {
        this.stops = stops;
    }

    /**
     * Returns the stop that has the focus after a move, or after no move. That is null if there is none, or if it will
     * only be drawn in the next frame.
     *
     * @param scroller the window's first scrolling area, if it has any
     * @param wraps whether the arrows go round from the last stop to the first, as they do in a menu
     */
    @Nullable
    Stop move(FocusScope scope, @Nullable FocusMove move, @Nullable Scroller scroller, boolean wraps) {
        Stop from = scope.hasControl ? stops.find(scope.controlId) : null;
        if (from == null) {
            return scope.hasPosition ? stops.nearest(scope.x, scope.y) : first(move);
        }
        if (move == null) {
            return from;
        }
        int direction = move.direction();
        Stop to = switch (move) {
            case NEXT, PREVIOUS -> stops.next(from, direction, true);
            case UP, DOWN -> stops.onNextLine(from, direction);
            case LEFT, RIGHT -> stops.beside(from, direction);
            case PAGE_UP, PAGE_DOWN, HOME, END -> null;
        };
        if (to != null) {
            return to;
        }
        return switch (move) {
            case NEXT, PREVIOUS -> wrapAround(scope, move, scroller);
            case UP, DOWN -> scrollsOn(from, scroller, direction) || !wraps ? from : first(move);
            case LEFT, RIGHT -> from;
            case PAGE_UP, PAGE_DOWN, HOME, END -> jump(scope, from, move, scroller);
        };
    }

    private @Nullable Stop first(@Nullable FocusMove move) {
        int direction = move == null ? 1 : move.direction();
        Stop first = stops.next(null, direction, true);
        return first != null ? first : stops.next(null, direction, false);
    }

    /** Past the last stop there may be more to read, such as the rest of a long message. */
    private static boolean scrollsOn(Stop from, @Nullable Scroller scroller, int direction) {
        Scroller area = from.scroller != null ? from.scroller : scroller;
        return area != null && area.scrollBy(direction);
    }

    private @Nullable Stop wrapAround(FocusScope scope, FocusMove move, @Nullable Scroller scroller) {
        if (scroller == null || scroller.isOneTabStop() || !scroller.scrollBy(-move.direction() * Double.MAX_VALUE)) {
            return first(move);
        }
        scope.reset();
        unfinished = move;
        return null;
    }

    private @Nullable Stop jump(FocusScope scope, Stop from, FocusMove move, @Nullable Scroller scroller) {
        Scroller area = from.scroller != null ? from.scroller : scroller;
        int direction = move.direction();
        if (area == null) {
            return stops.next(null, -direction, false);
        }
        boolean toEnd = move == FocusMove.HOME || move == FocusMove.END;
        boolean scrolled = area.scrollBy(direction * (toEnd ? Double.MAX_VALUE : area.linesPerPage()));
        if (from.scroller == null) {
            return from;
        }
        float edge = direction < 0 ? area.top() : area.bottom() - from.height;
        scope.selectNearest(from.x, scrolled && !toEnd ? from.y : edge);
        return null;
    }
}
