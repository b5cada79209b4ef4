package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.watch.DownsampledSeries;
import dev.tweakframe.internal.watch.Series;

/** One series in a chart, with the part of it that is in view. */
final class PlotCurve {
    /** The accent, and hues that can be told from it and from the red of errors. */
    private static final int[] COLORS = {
        Theme.ACCENT,
        Theme.rgb(0xE3B565),
        Theme.rgb(0x6CC99B),
        Theme.rgb(0xB79AF0),
        Theme.rgb(0x66CCD9),
        Theme.rgb(0xC2CC70),
        Theme.rgb(0xC9CED6)
    };

    final String name;
    final Series series;
    final int color;

    private final DownsampledSeries past = new DownsampledSeries();

    /** The steps after a rewind's, which resuming will drop. */
    private final DownsampledSeries future = new DownsampledSeries();

    PlotCurve(String name, Series series, int color) {
        this.name = name;
        this.series = series;
        this.color = color;
    }

    static int color(int index) {
        return COLORS[index % COLORS.length];
    }

    void trace(double first, double last, long now, int columns) {
        long from = (long) Math.floor(first);
        long to = (long) Math.ceil(last);
        past.trace(series, from, Math.min(to, now), columns);
        future.trace(series, Math.max(from, now), series.has(now + 1) ? to : -1, columns);
    }

    /** What the range and the figures come from. A blow-up that was rewound must not flatten what led to it. */
    DownsampledSeries summary() {
        return past.size() > 0 ? past : future;
    }

    void draw(PlotProjection projection) {
        projection.stroke(future, Theme.mix(color, Theme.BAR, 0.65f));
        projection.stroke(past, color);
    }
}
