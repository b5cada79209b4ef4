package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.internal.watch.Series;
import dev.tweakframe.internal.watch.WatchedValue;
import java.util.ArrayList;
import java.util.List;

/** The curves of all watches, and how they are shared out among lanes. It is made anew only when either changes. */
final class PlottedCurves {
    /** One line of the legend. */
    static final class Item {
        final WatchedValue watched;
        final PlotCurve curve;
        boolean hidden;

        Item(WatchedValue watched, PlotCurve curve) {
            this.watched = watched;
            this.curve = curve;
        }
    }

    private List<WatchedValue> traces = List.of();
    private List<Item> items = List.of();
    private List<List<PlotCurve>> byWatch = List.of();
    private List<PlotCurve> shown = List.of();

    @SuppressWarnings("ReferenceEquality") // the watches make a new list for each change
    void follow(List<WatchedValue> current) {
        if (current == traces) {
            return;
        }
        traces = current;
        List<Item> next = new ArrayList<>(items);
        next.removeIf(item -> !current.contains(item.watched));
        for (WatchedValue watched : current) {
            if (next.stream().noneMatch(item -> item.watched == watched)) {
                watched.channels()
                        .forEach(each -> next.add(
                                new Item(watched, new PlotCurve(each.name(), each.series(), colorAfter(next)))));
            }
        }
        items = next;
        arrange();
    }

    /** The first colour that is not in use, while there is one. */
    private static int colorAfter(List<Item> items) {
        for (int index = 0; index < items.size(); index++) {
            int color = PlotCurve.color(index);
            if (items.stream().noneMatch(item -> item.curve.color == color)) {
                return color;
            }
        }
        return PlotCurve.color(items.size());
    }

    void toggle(Item item) {
        item.hidden = !item.hidden;
        arrange();
    }

    private void arrange() {
        byWatch = traces.stream()
                .map(watched -> items.stream()
                        .filter(item -> item.watched == watched && !item.hidden)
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
    List<PlotCurve> shown() {
        return shown;
    }

    /** The same curves, in one list for each watch. */
    List<List<PlotCurve>> byWatch() {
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
