package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.text.NumberText;

/** The window with the plots of all watches. It opens by itself for the first one. */
final class PlotWindow {
    private final Ui ui;
    private final SimulationClock clock;
    private final ChartStack charts;
    private final ToolWindow window;
    private final PlottedCurves plotted = new PlottedCurves();
    private final TimeAxis time = new TimeAxis();
    private final WatchCharts lanes;
    private final Legend legend;
    private final int id = Ui.newId();
    private final Runnable content = this::content;
    private boolean introduced;
    private boolean combined;
    private float buttonX;

    PlotWindow(Ui ui, SimulationClock clock, ChartStack charts, WatchMenu menu) {
        this.ui = ui;
        this.clock = clock;
        this.charts = charts;
        window = new ToolWindow(ui, "Plots");
        lanes = new WatchCharts(ui, clock, charts, plotted, time);
        legend = new Legend(ui, plotted, menu);
    }

    void show() {
        window.show();
    }

    void menuItem() {
        window.menuItem();
    }

    void draw() {
        plotted.follow(clock.watches().all());
        if (!introduced && !plotted.items().isEmpty()) {
            introduced = true;
            window.show();
        }
        float plots = Math.max(2, Math.min(plotted.byWatch().size(), 4)) * 1.4f * charts.laneHeight();
        window.draw(ui.theme.px(500), ui.theme.line() + Math.round(plots) + legend.height(), content);
    }

    private void content() {
        Window area = window.window();
        float x = area.left();
        float y = area.top();
        float width = area.innerWidth();
        if (plotted.items().isEmpty()) {
            ui.text.fitted("Nothing is watched. Right-click a number and choose Watch.", x, y, width, Theme.DIM);
            return;
        }
        toolbar(x, y, width);
        float top = y + ui.theme.line();
        float bottom = Math.max(top, y + area.innerHeight() - legend.height());
        lanes.draw(combined, x, top, width, bottom - top);
        position(x + ui.theme.px(6), bottom);
        legend.draw(lanes.tick(), x, bottom, width);
    }

    private void toolbar(float x, float y, float width) {
        buttonX = x;
        if (button(0, "Latest", y, Theme.BUTTON)) {
            time.showLatest();
        }
        if (button(1, "All", y, Theme.BUTTON)) {
            time.showAll();
        }
        if (button(2, "One chart", y, combined ? Theme.ACCENT_DEEP : Theme.BUTTON)) {
            combined = !combined;
        }
        buttonX = Math.max(buttonX, x + width - ui.painter.buttonWidth("Export CSV..."));
        if (button(3, "Export CSV...", y, Theme.BUTTON)) {
            ui.later(() -> CsvExport.start(ui.workspace()));
        }
    }

    private boolean button(int part, String label, float y, int color) {
        float width = ui.painter.buttonWidth(label);
        boolean clicked = ui.painter.button(Ui.partOf(id, part), label, buttonX, y, width, color, true);
        buttonX += width + ui.theme.gap();
        return clicked;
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
