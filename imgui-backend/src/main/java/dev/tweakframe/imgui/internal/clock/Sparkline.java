package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.watch.DownsampledSeries;
import dev.tweakframe.internal.watch.WatchedValue;

/** The last few seconds of a watch, at the right end of its row. */
final class Sparkline {
    private static final int TICKS = 300;

    private final Ui ui;
    private final SimulationClock clock;
    private final DownsampledSeries downsampled = new DownsampledSeries();
    private final PlotProjection projection;

    Sparkline(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
        projection = new PlotProjection(ui);
    }

    /** Returns the width that it took. */
    float draw(WatchedValue watched, float right, float y, float available) {
        float width = Math.round(Math.min(ui.theme.px(64), available / 3));
        if (width < ui.theme.px(20)) {
            return 0;
        }
        float x = right - width;
        float inset = ui.theme.px(3);
        long now = clock.now();
        ui.painter.fill(x, y, width, ui.theme.frame(), Theme.BAR);
        projection.onto(x + inset, y + inset, width - 2 * inset, ui.theme.frame() - 2 * inset);
        for (int i = 0; i < watched.channels().size(); i++) {
            downsampled.trace(watched.channels().get(i).series(), now - TICKS, now, (int) (width / 2));
            projection.from((double) (now - TICKS), (double) now, downsampled.min(), downsampled.max());
            projection.stroke(downsampled, PlotCurve.color(i));
        }
        ui.tooltipFor(watched.name(), x, y, width);
        return width + ui.theme.gap();
    }
}
