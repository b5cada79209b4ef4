package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Ui;
import imgui.ImGui;
import imgui.extension.implot.ImPlot;
import imgui.extension.implot.flag.ImPlotAxis;
import imgui.extension.implot.flag.ImPlotAxisFlags;
import imgui.extension.implot.flag.ImPlotCond;
import imgui.extension.implot.flag.ImPlotFlags;
import imgui.extension.implot.flag.ImPlotStyleVar;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws a stack of ImPlot charts over one range of ticks, each with a range of values of its own. */
final class ChartStack {
    /** What a stack shows. */
    interface Content {
        int lanes();

        /** The curves of a lane, already traced. */
        List<PlotCurve> curves(int lane);

        /** Draws over a lane, and handles the mouse there. */
        default void decorate(int lane, PlotProjection projection) {}
    }

    /** ImPlot is given no input and none of the program's text, so neither can bring it a range or a label it trips on. */
    private static final int FLAGS = ImPlotFlags.CanvasOnly | ImPlotFlags.NoInputs | ImPlotFlags.NoFrame;

    private final Ui ui;
    private final PlotContext context = new PlotContext();
    private final ValueAxis axis = new ValueAxis();
    private final double[] ticks = new double[64];
    private final PlotProjection projection;
    private final Runnable stack = this::stack;
    private @Nullable Content content;
    private double first;
    private double last;
    private float x;
    private float y;
    private float width;
    private float height;

    ChartStack(Ui ui) {
        this.ui = ui;
        projection = new PlotProjection(ui);
    }

    /** The least height at which a lane can be read. */
    float laneHeight() {
        return ui.theme.px(64);
    }

    /** Sets where the next stack goes. */
    ChartStack at(float x, float y, float width, float height) {
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
        return this;
    }

    void draw(Content content, double first, double last) {
        if (width < 2 * laneHeight() || height < laneHeight()) {
            return;
        }
        this.content = content;
        this.first = first;
        this.last = last;
        context.run(stack);
        this.content = null;
    }

    private void stack() {
        Content shown = content;
        if (shown == null || !ImPlot.beginAlignedPlots("##lanes")) {
            return;
        }
        // The labels at the ends of an axis are centred on them, and so stick out.
        ImPlot.pushStyleVar(ImPlotStyleVar.PlotPadding, ui.theme.px(2), ui.theme.px(7));
        try {
            int lanes = shown.lanes();
            float labels = ui.theme.fontSize();
            float each = (float) Math.floor((height - labels) / lanes);
            for (int lane = 0; lane < lanes; lane++) {
                ImGui.setCursorScreenPos(x, y + lane * each);
                lane(shown, lane, lane == lanes - 1 ? each + labels : each);
            }
        } finally {
            ImPlot.popStyleVar();
            ImPlot.endAlignedPlots();
        }
    }

    private void lane(Content shown, int lane, float laneHeight) {
        List<PlotCurve> curves = shown.curves(lane);
        ImGui.pushID(lane);
        boolean begun = ImPlot.beginPlot("##lane", width, laneHeight, FLAGS);
        try {
            if (begun) {
                setUp(curves, laneHeight, lane == shown.lanes() - 1);
                fill(shown, lane);
            }
        } finally {
            if (begun) {
                ImPlot.endPlot();
            }
            ImGui.popID();
            ui.painter.enterWindow();
        }
    }

    private void setUp(List<PlotCurve> curves, float laneHeight, boolean lowest) {
        axis.clear();
        for (int i = 0; i < curves.size(); i++) {
            axis.include(curves.get(i).summary().min());
            axis.include(curves.get(i).summary().max());
        }
        axis.fit((int) (laneHeight / ui.theme.px(40)));
        ImPlot.setupAxis(ImPlotAxis.X1, ImPlotAxisFlags.NoTickMarks | (lowest ? 0 : ImPlotAxisFlags.NoTickLabels));
        ImPlot.setupAxisLimits(ImPlotAxis.X1, first, last, ImPlotCond.Always);
        ImPlot.setupAxisFormat(ImPlotAxis.X1, "%.0f");
        ImPlot.setupAxisTicks(ImPlotAxis.X1, ticks, chooseTicks());
        ImPlot.setupAxis(ImPlotAxis.Y1, ImPlotAxisFlags.NoTickMarks);
        ImPlot.setupAxisLimits(ImPlotAxis.Y1, axis.low(), axis.high(), ImPlotCond.Always);
        ImPlot.setupAxisFormat(ImPlotAxis.Y1, "%.8g");
        ImPlot.setupAxisTicks(ImPlotAxis.Y1, axis.ticks(), axis.count());
        projection.onto(ImPlot.getPlotPosX(), ImPlot.getPlotPosY(), ImPlot.getPlotSizeX(), ImPlot.getPlotSizeY());
        projection.from(first, last, axis.low(), axis.high());
    }

    /** Round ticks, but none so far to the right that its label would be cut. */
    private int chooseTicks() {
        double perPixel = (last - first) / width;
        double step = ValueAxis.roundedUp(Math.max(1, ui.theme.px(70) * perPixel));
        double end = last - ui.theme.px(30) * perPixel;
        int count = 0;
        for (double tick = Math.ceil(Math.max(0, first) / step) * step;
                tick <= end && count < ticks.length;
                tick += step) {
            ticks[count++] = tick;
        }
        return count;
    }

    private void fill(Content shown, int lane) {
        List<PlotCurve> curves = shown.curves(lane);
        ui.painter.enterWindow();
        // A little wider than the plot, so that a line along its edge is whole.
        ImPlot.pushPlotClipRect(2);
        try {
            for (int i = curves.size() - 1; i >= 0; i--) {
                curves.get(i).draw(projection);
            }
            shown.decorate(lane, projection);
        } finally {
            ImPlot.popPlotClipRect();
        }
    }

    void close() {
        context.close();
    }
}
