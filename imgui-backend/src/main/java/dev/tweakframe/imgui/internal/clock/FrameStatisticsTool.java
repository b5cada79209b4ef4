package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.rewind.ByteCounts;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.watch.FrameStats;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Frame times, heap and pauses for garbage collection. They are measured only while the window is open. */
final class FrameStatisticsTool implements Tool, ChartStack.Content {
    /** What is kept from the opening of the window to its closing. */
    private static final class Run {
        final FrameStats stats = new FrameStats();
        final PlotCurve frame = new PlotCurve("Frame", stats.frameTimes(), PlotCurve.color(0));
        final PlotCurve overlay = new PlotCurve("Overlay", stats.overlayTimes(), PlotCurve.color(1));
        final PlotCurve pauses = new PlotCurve("GC pauses", stats.pauseTimes(), PlotCurve.color(3));
        final PlotCurve heap = new PlotCurve("Heap", stats.heapMegabytes(), PlotCurve.color(2));
        final List<PlotCurve> times = List.of(frame, overlay, pauses);
        final List<PlotCurve> sizes = List.of(heap);
        long lastNanos = System.nanoTime();
    }

    private static final double NANOS_PER_MILLI = 1e6;
    private static final float WIDTH_FOR_ALL_FIGURES = 400;

    private final Ui ui;
    private final ChartStack charts;

    private @Nullable Run run;

    FrameStatisticsTool(Ui ui, ChartStack charts) {
        this.ui = ui;
        this.charts = charts;
    }

    @Override
    public String title() {
        return "Frame statistics";
    }

    @Override
    public float preferredWidth() {
        return 440;
    }

    @Override
    public float preferredRows() {
        return 4 + 3 * charts.laneHeight() / ui.theme.line();
    }

    /** A frame lasts from the end of one {@code render()} to the end of the next. */
    void sample(boolean windowIsOpen, long overlayNanos) {
        if (!windowIsOpen) {
            run = null;
        } else if (run == null) {
            run = new Run();
        } else {
            long now = System.nanoTime();
            run.stats.add((now - run.lastNanos) / NANOS_PER_MILLI, overlayNanos / NANOS_PER_MILLI);
            run.lastNanos = now;
        }
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        Run shown = run;
        if (shown == null || shown.frame.series.isEmpty()) {
            return;
        }

        long newest = shown.frame.series.end() - 1;
        double last = (double) Math.max(newest, FrameStats.WINDOW - 1);
        double first = last - (FrameStats.WINDOW - 1);
        for (int lane = 0; lane < lanes(); lane++) {
            for (int i = 0; i < curves(lane).size(); i++) {
                curves(lane).get(i).trace(first, last, newest, (int) (width / 2));
            }
        }
        figures(shown, x, y, width >= ui.theme.px(WIDTH_FOR_ALL_FIGURES));
        float text = 4 * ui.theme.line();
        charts.at(x, y + text, width, height - text).draw(this, first, last);
    }

    private void figures(Run shown, float x, float y, boolean wide) {
        FrameStats stats = shown.stats;
        float line = ui.theme.line();
        StringBuilder text = LabelledFigures.begin(ui);
        NumberText.append(text.append("median "), stats.percentile(50), 1);
        if (wide) {
            NumberText.append(text.append(",  p95 "), stats.percentile(95), 1);
            NumberText.append(text.append(",  p99 "), stats.percentile(99), 1);
        }
        NumberText.append(text.append(",  worst "), stats.percentile(100), 1);
        text.append(" ms");
        fact(shown.frame, x, y);

        NumberText.append(
                LabelledFigures.begin(ui).append("mean "),
                shown.overlay.summary().mean(),
                2);
        NumberText.append(text.append(",  worst "), shown.overlay.summary().max(), 2);
        text.append(" ms");
        fact(shown.overlay, x, y + line);

        LabelledFigures.begin(ui)
                .append(stats.pauses())
                .append(",  ")
                .append(stats.pausedMillis())
                .append(" ms in all");
        fact(shown.pauses, x, y + 2 * line);

        Runtime runtime = Runtime.getRuntime();
        ByteCounts.append(LabelledFigures.begin(ui), runtime.totalMemory() - runtime.freeMemory());
        ByteCounts.append(text.append(" of "), runtime.maxMemory());
        fact(shown.heap, x, y + 3 * line);
    }

    private void fact(PlotCurve curve, float x, float y) {
        float radius = ui.theme.px(4);
        ui.painter.dot(x + radius, y + ui.theme.frame() / 2, radius, curve.color);
        LabelledFigures.draw(ui, curve.name, x + 4 * radius, y);
    }

    @Override
    public int lanes() {
        return 2;
    }

    @Override
    public List<PlotCurve> curves(int lane) {
        return run == null ? List.of() : lane == 0 ? run.times : run.sizes;
    }

    @Override
    public void decorate(int lane, PlotProjection plot) {
        ui.text.line(lane == 0 ? "ms" : "MB", plot.left() + ui.theme.gap(), plot.top(), plot.width(), Theme.DIM);
    }
}
