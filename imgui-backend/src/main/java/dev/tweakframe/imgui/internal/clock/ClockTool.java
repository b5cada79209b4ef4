package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.view.OverlayParts;
import dev.tweakframe.imgui.internal.view.ToolCommands;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.RowRecording;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.watch.RowWatches;
import dev.tweakframe.internal.watch.WatchedValue;
import imgui.ImGui;

/** The tools that debug a running simulation: the clock's controls, the recording, watches, plots and frame statistics. */
public final class ClockTool implements OverlayPart {
    private final Ui ui;
    private final SimulationClock clock;
    private final RowWatches rows;
    private final ChartStack charts;
    private final TransportBar bar;
    private final BreakWindow breaks;
    private final WatchMenu watchMenu;
    private final RecordingMenu recordingMenu;
    private final Sparkline sparkline;
    private final RecordingTool recording;
    private final PlotsTool plots;
    private final FrameStatisticsTool statistics;
    private final ToolView plotsView;
    private final ToolView statisticsView;

    /** Those that are only of use once the program uses the clock. */
    private final OverlayPart steppingViews;

    private final ToolCommands commands;

    public ClockTool(Ui ui) {
        this.ui = ui;
        clock = ui.workspace().clock();
        rows = new RowWatches(clock.watches(), ui::notice);
        ui.workspace().dialogs().listen(rows);
        charts = new ChartStack(ui);
        breaks = new BreakWindow(ui, clock);
        watchMenu = new WatchMenu(ui, rows);
        recordingMenu =
                new RecordingMenu(ui, new RowRecording(clock, ui.workspace().types(), ui::notice));
        sparkline = new Sparkline(ui, clock);
        plots = new PlotsTool(ui, clock, charts, watchMenu);
        plotsView = new ToolView(ui, plots);
        statistics = new FrameStatisticsTool(ui, charts);
        statisticsView = new ToolView(ui, statistics);

        ClockCommands clockCommands = new ClockCommands(ui, clock);
        commands = new ToolCommands(ui, clockCommands.all());
        ToolView changesView = new ToolView(ui, new StepChangesTool(ui, clock));
        recording = new RecordingTool(ui, clock, changesView::show);
        ToolView recordingView = new ToolView(ui, recording);
        recording.shownBy(recordingView);
        steppingViews = OverlayParts.of(recordingView, changesView);
        bar = new TransportBar(ui, clock, clockCommands, recording);
    }

    /** Hears how long each {@code render()} took, hidden or not. */
    public void rendered(long nanos) {
        statistics.sample(statisticsView.isOpen(), nanos);
        breaks.logIfUnseen();
    }

    @Override
    public void draw() {
        commands.draw();
        if (plots.takeFirstWatch()) {
            plotsView.show();
        }
        plotsView.draw();
        statisticsView.draw();
        if (clock.isDriven()) {
            steppingViews.draw();
        }
        breaks.draw();
        String stoppedShort = clock.timeline().takeStoppedShort();
        if (stoppedShort != null) {
            ui.notice("Stopped at the last safe step. " + stoppedShort);
        }
    }

    @Override
    public void menu() {
        commands.menu();
        if (clock.isDriven()) {
            steppingViews.menu();
        }
        plotsView.menu();
        statisticsView.menu();
    }

    @Override
    public void bar() {
        if (clock.isDriven()) {
            bar.draw();
        }
    }

    @Override
    public float leastBarWidth() {
        return clock.isDriven() ? bar.leastWidth() : 0;
    }

    @Override
    public void rowMenu(RowNode row) {
        if (RowWatches.canWatch(row)) {
            ImGui.separator();
            watchMenu.itemsFor(row, plotsView::show);
        }
        recordingMenu.itemsFor(row);
    }

    @Override
    public boolean decoratesRows() {
        return true;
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
