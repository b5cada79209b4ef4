package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.workspace.CsvExport;

/** The window with the plots of all watches. It opens by itself for the first one. */
final class PlotsTool implements Tool {
    private static final String EXPORT = "Export CSV...";

    private final Ui ui;
    private final SimulationClock clock;

    private final PlottedCurves plotted = new PlottedCurves();
    private final TimeAxis time = new TimeAxis();
    private final WatchCharts lanes;
    private final Legend legend;
    private final ButtonRow buttons;
    private final ChartStack charts;
    private boolean introduced;
    private boolean combined;

    PlotsTool(Ui ui, SimulationClock clock, ChartStack charts, WatchMenu menu) {
        this.ui = ui;
        this.clock = clock;
        this.charts = charts;
        buttons = new ButtonRow(ui);
        lanes = new WatchCharts(ui, clock, charts, plotted, time);
        legend = new Legend(ui, plotted, menu);
    }

    /** Follows the list of watches. Returns true once, when the first watch has been made. */
    boolean takeFirstWatch() {
        plotted.follow(clock.watches().all());
        boolean first = !introduced && !plotted.items().isEmpty();
        introduced |= first;
        return first;
    }

    @Override
    public String title() {
        return "Plots";
    }

    @Override
    public float preferredWidth() {
        return 500;
    }

    @Override
    public float preferredRows() {
        float plots = Math.max(2, Math.min(plotted.byWatch().size(), 4)) * 1.4f * charts.laneHeight();
        return 1 + (plots + legend.height()) / ui.theme.line();
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (plotted.items().isEmpty()) {
            ui.text.fitted("Nothing is watched. Right-click a number and choose Watch.", x, y, width, Theme.DIM);
            return;
        }
        toolbar(x, y, width);
        float top = y + ui.theme.line();
        float bottom = Math.max(top, y + height - legend.height());
        lanes.draw(combined, x, top, width, bottom - top);
        position(x + ui.theme.px(6), bottom);
        legend.draw(lanes.tick(), x, bottom, width);
    }

    private void toolbar(float x, float y, float width) {
        buttons.begin(x, y);
        if (buttons.next("Latest", Theme.BUTTON)) {
            time.showLatest();
        }
        if (buttons.next("All", Theme.BUTTON)) {
            time.showAll();
        }
        if (buttons.next("One chart", combined ? Theme.ACCENT_DEEP : Theme.BUTTON)) {
            combined = !combined;
        }
        buttons.alignNextRight(EXPORT, x + width);
        if (buttons.next(EXPORT, Theme.BUTTON)) {
            ui.later(() -> CsvExport.start(ui.workspace()));
        }
    }

    /** Says which tick the legend's values are for. */
    private void position(float x, float y) {
        long tick = lanes.tick();
        StringBuilder text = LabelledFigures.begin(ui)
                .append(clock.isDriven() ? "Step " : "Frame ")
                .append(tick);
        double seconds = clock.watches().secondsAt(tick);
        if (!Double.isNaN(seconds)) {
            NumberText.append(text.append(", "), seconds, 2);
            text.append(" s");
        }
        ui.text.digits(text, x, y, Theme.DIM);
    }
}
