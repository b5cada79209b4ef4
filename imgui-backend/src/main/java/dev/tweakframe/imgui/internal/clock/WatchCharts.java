package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.FocusMove;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.watch.EditMarks;
import imgui.ImGui;
import java.util.List;

/** The charts of the Plots window, with the marks on them and what the mouse and the keys do there. */
final class WatchCharts implements ChartStack.Content {
    /** Shared among the curves, so that a window's vertices stay within the 16-bit indexes of any host's renderer. */
    private static final int COLUMNS_IN_ALL = 1500;

    private static final double PAN_PER_KEY = 0.1;
    private static final double NOTCHES_PER_KEY = 2;
    private static final long NOWHERE = -1;
    private static final int NO_LANE = -1;

    private final Ui ui;
    private final SimulationClock clock;
    private final ChartStack charts;
    private final PlottedCurves plotted;
    private final TimeAxis time;
    private final int id = Ui.newId();
    private boolean apart;
    private long cursor = NOWHERE;
    private long nextCursor = NOWHERE;
    private float grabbedAt;
    private int draggedLane = NO_LANE;
    private double lastBeforeDrag;

    WatchCharts(Ui ui, SimulationClock clock, ChartStack charts, PlottedCurves plotted, TimeAxis time) {
        this.ui = ui;
        this.clock = clock;
        this.charts = charts;
        this.plotted = plotted;
        this.time = time;
    }

    /** The tick under the mouse, or else the present one. */
    long tick() {
        return cursor == NOWHERE ? clock.now() : cursor;
    }

    /** Each watch gets a lane of its own, unless they are to be combined or there is no room for that. */
    void draw(boolean combined, float x, float y, float width, float height) {
        long newest = clock.watches().latest();
        time.update(plotted.oldest(newest), newest);
        int columns = Math.min(
                (int) (width / 2), COLUMNS_IN_ALL / Math.max(1, plotted.shown().size()));
        List<PlottedCurves.Item> items = plotted.items();
        for (int i = 0; i < items.size(); i++) {
            items.get(i).curve.trace(time.first(), time.last(), clock.now(), columns);
        }
        int watches = plotted.byWatch().size();
        apart = !combined && watches > 1 && watches * charts.laneHeight() <= height;
        cursor = nextCursor;
        nextCursor = NOWHERE;
        charts.at(x, y, width, height).draw(this, time.first(), time.last());
    }

    @Override
    public int lanes() {
        return apart ? plotted.byWatch().size() : 1;
    }

    @Override
    public List<PlotCurve> curves(int lane) {
        return apart ? plotted.byWatch().get(lane) : plotted.shown();
    }

    @Override
    public void decorate(int lane, PlotProjection plot) {
        marks(plot, lane == 0);
        if (clock.now() < clock.watches().latest()) {
            plot.rule((double) clock.now(), Theme.TEXT);
        }
        if (cursor != NOWHERE) {
            plot.rule((double) cursor, Theme.DIM);
        }
        mouse(lane, plot);
        keys(Ui.partOf(id, lane));
    }

    private void marks(PlotProjection plot, boolean topLane) {
        float size = ui.theme.px(4);
        List<EditMarks.Mark> marks = clock.watches().marks().all();
        float previous = Float.NaN;
        for (int i = 0; i < marks.size(); i++) {
            EditMarks.Mark mark = marks.get(i);
            double tick = (double) mark.tick();
            float x = Math.round(plot.x(tick));
            if (tick < time.first() || tick > time.last()) {
                continue;
            }
            if (x != previous) {
                plot.rule(tick, Theme.BUTTON_HOT);
            }
            if (x != previous && topLane) {
                float top = plot.top();
                ui.painter
                        .list()
                        .addTriangleFilled(x - size, top, x + size + 1, top, x + 0.5f, top + 1.5f * size, Theme.LABEL);
            }
            if (ui.painter.isOver(x - size, plot.top(), 2 * size, plot.height())) {
                ui.tooltip(mark.label());
            }
            previous = x;
        }
    }

    private void mouse(int lane, PlotProjection plot) {
        Painter.MouseState mouse =
                ui.painter.mouseArea(Ui.partOf(id, lane), plot.left(), plot.top(), plot.width(), plot.height());
        double share = (ui.mouseX() - plot.left()) / plot.width();
        if (mouse == Painter.MouseState.PRESS) {
            lastBeforeDrag = time.last();
        } else if (mouse == Painter.MouseState.HOLD && grabbedAt != ui.mouseX()) {
            time.pan((grabbedAt - ui.mouseX()) / plot.width());
        }
        if (mouse == Painter.MouseState.PRESS || mouse == Painter.MouseState.HOLD) {
            draggedLane = lane;
        } else if (draggedLane == lane) {
            draggedLane = NO_LANE;
            if (ui.painter.wasDragCancelled()) {
                time.moveTo(lastBeforeDrag);
            }
        }
        if (mouse.isHot()) {
            grabbedAt = ui.mouseX();
        }
        if (mouse == Painter.MouseState.HOVER) {
            long tick = Math.round(time.first() + share * (time.last() - time.first()));
            nextCursor = Math.max(0, Math.min(tick, clock.watches().latest()));
            float notches = ImGui.getIO().getMouseWheel();
            if (notches != 0) {
                time.zoom(notches, share);
            }
        }
        if (clock.timeline().isRecorded()
                && ui.painter.isRightClicked(plot.left(), plot.top(), plot.width(), plot.height())) {
            offerRewind(tick());
        }
    }

    private void keys(int laneId) {
        int sideways = ui.focus.takeSideways(laneId);
        if (sideways != 0) {
            time.pan(sideways * PAN_PER_KEY);
        } else if (ui.focus.take(laneId, FocusMove.PAGE_UP)) {
            time.zoom(NOTCHES_PER_KEY, 1);
        } else if (ui.focus.take(laneId, FocusMove.PAGE_DOWN)) {
            time.zoom(-NOTCHES_PER_KEY, 1);
        }
    }

    private void offerRewind(long step) {
        String label = "Go to step " + step;
        ui.popup.open(() -> {
            Recorder recorder = clock.timeline().recorder();
            if (ui.menuItem(label, recorder != null && step >= recorder.oldest() && step <= recorder.newest())) {
                ui.later(() -> clock.seek(step));
            }
        });
    }
}
