package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.kit.Theme;
import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.watch.Outline;
import dev.tweakframe.internal.watch.Trace;

/** The last few seconds of a watch, at the right end of its row. */
final class Sparkline {
    private static final int TICKS = 300;

    private final Ui ui;
    private final SimulationClock clock;
    private final Outline outline = new Outline();
    private final Projection projection;

    Sparkline(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
        projection = new Projection(ui);
    }

    /** Returns the width that it took. */
    float draw(Trace trace, float right, float y, float available) {
        float width = Math.round(Math.min(ui.theme.px(64), available / 3));
        if (width < ui.theme.px(20)) {
            return 0;
        }
        float x = right - width;
        float inset = ui.theme.px(3);
        long now = clock.now();
        ui.pen.fill(x, y, width, ui.theme.frame(), Theme.BAR);
        projection.onto(x + inset, y + inset, width - 2 * inset, ui.theme.frame() - 2 * inset);
        for (int i = 0; i < trace.channels().size(); i++) {
            outline.trace(trace.channels().get(i).series(), now - TICKS, now, (int) (width / 2));
            projection.from((double) (now - TICKS), (double) now, outline.min(), outline.max());
            projection.stroke(outline, Curve.color(i));
        }
        if (ui.pen.isOver(x, y, width, ui.theme.frame())) {
            ui.tooltip(trace.name());
        }
        return width + ui.theme.gap();
    }
}
