package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.watch.DownsampledSeries;
import java.util.List;

/** The table under the plots: each curve's value at one tick, and its least, greatest and mean value in view. */
final class Legend {
    private static final List<String> HEADINGS = List.of("Value", "Min", "Max", "Mean");
    private static final int MAX_LINES = 6;

    private final Ui ui;
    private final PlottedCurves plotted;
    private final WatchMenu menu;
    private final ListBox list;
    private long tick;
    private float right;
    private float column;

    Legend(Ui ui, PlottedCurves plotted, WatchMenu menu) {
        this.ui = ui;
        this.plotted = plotted;
        this.menu = menu;
        list = new ListBox(ui, this::line);
    }

    float height() {
        return (1 + Math.min(plotted.items().size(), MAX_LINES)) * ui.theme.line();
    }

    void draw(long tick, float x, float y, float width) {
        this.tick = tick;
        // Room for a scroll bar either way, so that the columns stay where they are.
        right = x + width - ui.theme.px(16);
        column = Math.min(ui.theme.px(76), width / 6);
        for (int i = 0; i < HEADINGS.size(); i++) {
            String heading = HEADINGS.get(i);
            ui.text.line(heading, endOf(i) - ui.text.width(heading), y, column, Theme.DIM);
        }
        float line = ui.theme.line();
        int clicked = list.draw(plotted.items().size(), -1, x, y + line, width, height() - line);
        if (clicked >= 0) {
            openMenu(plotted.items().get(clicked));
        }
    }

    private float endOf(int index) {
        return Math.round(right - (HEADINGS.size() - 1 - index) * column);
    }

    private void openMenu(PlottedCurves.Item item) {
        ui.popup.open(() -> {
            if (ui.menuItem(item.hidden ? "Show" : "Hide", true)) {
                ui.later(() -> plotted.toggle(item));
            }
            menu.itemsFor(item.watched);
        });
    }

    private void line(int index, float x, float y, float width) {
        PlottedCurves.Item item = plotted.items().get(index);
        PlotCurve curve = item.curve;
        int color = item.hidden ? Theme.DIM : Theme.TEXT;
        float radius = ui.theme.px(4);
        ui.painter.dot(x + radius, y + ui.theme.frame() / 2, radius, item.hidden ? Theme.BUTTON : curve.color);

        float name = x + 4 * radius;
        float tag = item.watched.breaks().isEmpty() ? 0 : ui.text.width("break") + ui.theme.padding();
        float room = endOf(-1) - name - tag;
        ui.text.ending(curve.name, name, y, room, color);
        if (tag > 0) {
            ui.text.line(
                    "break", name + Math.min(room, ui.text.width(curve.name)) + ui.theme.padding(), y, tag, Theme.DIM);
        }
        if (curve.series.has(tick)) {
            figure(0, curve.series.at(tick), y, color);
        }
        DownsampledSeries summary = curve.summary();
        if (!Double.isNaN(summary.mean())) {
            figure(1, summary.min(), y, Theme.LABEL);
            figure(2, summary.max(), y, Theme.LABEL);
            figure(3, summary.mean(), y, Theme.LABEL);
        }
        if (ui.painter.isRightClicked(x, y, width, ui.theme.frame())) {
            openMenu(item);
        }
    }

    private void figure(int index, double value, float y, int color) {
        StringBuilder digits = LabelledFigures.begin(ui);
        NumberText.append(digits, value, NumberText.AUTOMATIC);
        if (ui.text.width(digits) > column - ui.theme.gap() && Double.isFinite(value) && value != 0) {
            NumberText.appendScientific(LabelledFigures.begin(ui), value);
        }
        ui.text.digits(digits, endOf(index) - ui.text.width(digits), y, Double.isFinite(value) ? color : Theme.ERROR);
    }
}
