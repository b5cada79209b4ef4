package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.watch.RowWatches;
import dev.tweakframe.internal.watch.WatchedValue;
import imgui.ImGui;

/** The tools that debug a running simulation: the transport bar, watches with their plots, and frame statistics. */
public final class ClockTool implements OverlayPart {
    private final SimulationClock clock;
    private final RowWatches rows;
    private final ChartStack charts;
    private final ClockCommands commands;
    private final TransportBar bar;
    private final RecordingWindow recording;
    private final BreakWindow breaks;
    private final WatchMenu watchMenu;
    private final PlotWindow plots;
    private final Sparkline sparkline;
    private final StatsWindow stats;

    public ClockTool(Ui ui) {
        clock = ui.workspace().clock();
        rows = new RowWatches(clock.watches(), ui::notice);
        ui.workspace().dialogs().listen(rows);
        charts = new ChartStack(ui);
        commands = new ClockCommands(ui, clock);
        recording = new RecordingWindow(ui, clock.timeline());
        bar = new TransportBar(ui, clock, commands, recording);
        breaks = new BreakWindow(ui, clock);
        watchMenu = new WatchMenu(ui, rows);
        plots = new PlotWindow(ui, clock, charts, watchMenu);
        sparkline = new Sparkline(ui, clock);
        stats = new StatsWindow(ui, charts);
    }

    /** Hears how long each {@code render()} took, hidden or not. */
    public void rendered(long nanos) {
        stats.sample(nanos);
        breaks.logIfUnseen();
    }

    @Override
    public void draw() {
        if (clock.isDriven()) {
            commands.listen();
        }
        plots.draw();
        stats.draw();
        recording.draw();
        breaks.draw();
    }

    @Override
    public void menu() {
        if (clock.isDriven()) {
            commands.menuItems();
            recording.menuItem();
        }
        plots.menuItem();
        stats.menuItem();
    }

    @Override
    public void bar() {
        if (clock.isDriven()) {
            bar.draw();
        }
    }

    @Override
    public void rowMenu(RowNode row) {
        if (RowWatches.canWatch(row)) {
            ImGui.separator();
            watchMenu.itemsFor(row, plots::show);
        }
    }

    @Override
    public float decorate(RowNode row, float right, float y, float available) {
        WatchedValue watched = rows.of(row);
        return watched == null ? 0 : sparkline.draw(watched, right, y, available);
    }

    /** Frees ImPlot's memory. It needs no ImGui context. */
    public void close() {
        charts.close();
    }
}
