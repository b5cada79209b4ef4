package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.watch.DownsampledSeries;
import imgui.ImDrawList;

/**
 * Maps ticks and values to a rectangle of the screen, and draws outlines there. ImPlot's own lines would not do: they
 * need a plot, which a sparkline has not, and they make vertices of NaN where there should be a gap.
 */
final class PlotProjection {
    /** How many heights out of view a point may lie, so that its position fits a float. */
    private static final double FAR_OUT = 100;

    private final Ui ui;
    private float left;
    private float top;
    private float width;
    private float height;
    private double first;
    private double last;
    private double low;
    private double high;

    PlotProjection(Ui ui) {
        this.ui = ui;
    }

    void onto(float left, float top, float width, float height) {
        this.left = left;
        this.top = top;
        this.width = Math.max(1, width);
        this.height = Math.max(1, height);
    }

    void from(double first, double last, double low, double high) {
        this.first = first;
        this.last = last;
        this.low = low;
        this.high = high;
    }

    float left() {
        return left;
    }

    float top() {
        return top;
    }

    float width() {
        return width;
    }

    float height() {
        return height;
    }

    float x(double tick) {
        return left + (float) ((tick - first) / (last - first) * width);
    }

    /** The halves keep the widest range of doubles from overflowing. */
    private float y(double value) {
        double share = high / 2 > low / 2 ? (value / 2 - low / 2) / (high / 2 - low / 2) : 0.5;
        return top + (height - 1) * (float) (1 - Math.max(-FAR_OUT, Math.min(share, FAR_OUT)));
    }

    void rule(double tick, int color) {
        float x = Math.round(x(tick));
        ui.painter.list().addRectFilled(x, top, x + 1, top + height, color);
    }

    void stroke(DownsampledSeries downsampled, int color) {
        ImDrawList list = ui.painter.list();
        float thickness = ui.theme.px(1);
        float lastX = 0;
        float lastY = 0;
        boolean joined = false;
        for (int i = 0; i < downsampled.size(); i++) {
            float x = x(downsampled.tick(i));
            if (Double.isNaN(downsampled.value(i))) {
                // A gap of one step can be narrower than a pixel, so it gets a mark as well.
                list.addRectFilled(
                        x - thickness, top + height - 6 * thickness, x + thickness, top + height, Theme.ERROR);
                joined = false;
                continue;
            }
            float y = y(downsampled.value(i));
            if (joined) {
                // One by one, because a path thins out at the sharp turn of a spike.
                list.addLine(lastX, lastY, x, y, color, thickness);
            } else if (i + 1 == downsampled.size() || Double.isNaN(downsampled.value(i + 1))) {
                list.addRectFilled(x - thickness, y, x + thickness, y + 2 * thickness, color);
            }
            lastX = x;
            lastY = y;
            joined = true;
        }
    }
}
