package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.internal.watch.Series;
import dev.tweakframe.internal.watch.Trace;
import java.util.ArrayList;
import java.util.List;

/** The curves of all watches, and how they are shared out among lanes. It is made anew only when either changes. */
final class Plotted {
    /** One line of the legend. */
    static final class Item {
        final Trace trace;
        final Curve curve;
        boolean hidden;

        Item(Trace trace, Curve curve) {
            this.trace = trace;
            this.curve = curve;
        }
    }

    private List<Trace> traces = List.of();
    private List<Item> items = List.of();
    private List<List<Curve>> byWatch = List.of();
    private List<Curve> shown = List.of();

    @SuppressWarnings("ReferenceEquality") // the watches make a new list for each change
    void follow(List<Trace> current) {
        if (current == traces) {
            return;
        }
        traces = current;
        List<Item> next = new ArrayList<>(items);
        next.removeIf(item -> !current.contains(item.trace));
        for (Trace trace : current) {
            if (next.stream().noneMatch(item -> item.trace == trace)) {
                trace.channels()
                        .forEach(each ->
                                next.add(new Item(trace, new Curve(each.name(), each.series(), colorAfter(next)))));
            }
        }
        items = next;
        arrange();
    }

    /** The first colour that is not in use, while there is one. */
    private static int colorAfter(List<Item> items) {
        for (int index = 0; index < items.size(); index++) {
            int color = Curve.color(index);
            if (items.stream().noneMatch(item -> item.curve.color == color)) {
                return color;
            }
        }
        return Curve.color(items.size());
    }

    void toggle(Item item) {
        item.hidden = !item.hidden;
        arrange();
    }

    private void arrange() {
        byWatch = traces.stream()
                .map(trace -> items.stream()
                        .filter(item -> item.trace == trace && !item.hidden)
                        .map(item -> item.curve)
                        .toList())
                .filter(curves -> !curves.isEmpty())
                .toList();
        shown = byWatch.stream().flatMap(List::stream).toList();
    }

    List<Item> items() {
        return items;
    }

    /** The curves that are not hidden. */
    List<Curve> shown() {
        return shown;
    }

    /** The same curves, in one list for each watch. */
    List<List<Curve>> byWatch() {
        return byWatch;
    }

    /** The first tick that any curve has a sample for, or the given one if that is earlier. */
    long oldest(long atMost) {
        long oldest = atMost;
        for (int i = 0; i < items.size(); i++) {
            Series series = items.get(i).curve.series;
            oldest = series.isEmpty() ? oldest : Math.min(oldest, series.first());
        }
        return oldest;
    }
}
