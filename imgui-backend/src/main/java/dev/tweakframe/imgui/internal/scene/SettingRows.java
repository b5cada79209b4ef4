package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter.MouseState;
import dev.tweakframe.imgui.internal.widget.Scroller;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.scene.SceneSettings.CheckBox;
import dev.tweakframe.internal.scene.SceneSettings.Heading;
import dev.tweakframe.internal.scene.SceneSettings.Note;
import dev.tweakframe.internal.scene.SceneSettings.NumberBox;
import dev.tweakframe.internal.scene.SceneSettings.Row;
import dev.tweakframe.internal.scene.SceneSettings.TrailName;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Draws the rows of the Scene window, one under the other, in the look of a dialog's rows. */
final class SettingRows {
    private final Ui ui;
    private final Scroller scroller;
    private final int id = Ui.newId();
    private float left;
    private float controlX;
    private float right;
    private int line;
    private float y;

    SettingRows(Ui ui) {
        this.ui = ui;
        scroller = new Scroller(ui);
    }

    void draw(List<Row> rows, float x, float top, float width, float height) {
        left = x + ui.theme.gap();
        right = x + scroller.begin(rows.size(), x, top, width, height);
        controlX = Math.round((left + right) / 2);
        try {
            for (line = (int) scroller.first(); line < Math.min(scroller.last(), rows.size()); line++) {
                y = scroller.yOf(line);
                draw(rows.get(line));
            }
        } finally {
            scroller.end();
        }
    }

    private void draw(Row row) {
        if (row instanceof Heading heading) {
            float x = left - ui.theme.gap();
            ui.painter.fill(x, y, right - x, ui.theme.frame(), Theme.BAND);
            ui.text.fitted(heading.text(), left, y, right - left, Theme.TEXT);
        } else if (row instanceof Note note) {
            ui.text.fitted(note.text().get(), left, y, right - left, Theme.DIM);
        } else if (row instanceof CheckBox box) {
            drawCheckBox(box);
        } else if (row instanceof NumberBox box) {
            drawNumber(box);
        } else if (row instanceof TrailName trail) {
            drawTrailName(trail);
        }
    }

    private void drawLabel(String label) {
        ui.text.fitted(label, left, y, controlX - left - ui.theme.gap(), Theme.LABEL);
    }

    private void drawCheckBox(CheckBox box) {
        float size = ui.theme.frame();
        drawLabel(box.label());
        MouseState mouse = ui.painter.mouseArea(Ui.partOf(id, line), controlX, y, size, size);
        ui.painter.fill(controlX, y, size, size, mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        if (box.isOn().getAsBoolean()) {
            ui.painter.icon(Icon.CHECK, controlX, y, Theme.ACCENT);
        }
        if (!box.hint().isEmpty()) {
            float x = controlX + size + ui.theme.padding();
            ui.text.fitted(box.hint(), x, y, right - x, Theme.DIM);
        }
        if (mouse == MouseState.CLICK) {
            box.toggle().run();
        }
    }

    private void drawNumber(NumberBox box) {
        double value = box.getter().getAsDouble();
        int boxId = Ui.partOf(id, line);
        float width = right - controlX;
        drawLabel(box.label());
        if (ui.entry.isOn(boxId)) {
            ui.entry.draw(controlX, y, width, ui.theme.frame());
            return;
        }
        MouseState mouse = ui.painter.mouseArea(boxId, controlX, y, width, ui.theme.frame());
        ui.painter.fill(controlX, y, width, ui.theme.frame(), mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
        ui.digits.setLength(0);
        NumberText.append(ui.digits, value, value == Math.rint(value) ? 0 : NumberText.AUTOMATIC);
        ui.text.digits(ui.digits, controlX + (width - ui.text.width(ui.digits)) / 2, y, Theme.TEXT);
        if (mouse == MouseState.CLICK || ui.focus.wasTabbedTo(boxId)) {
            ui.entry.begin(boxId, NumberText.exact(value), TextEntry.Style.PLAIN, (typed, exit) -> {
                if (typed != null) {
                    set(box, typed);
                }
            });
            ui.entry.setIncrementer((typed, count) -> increment(box, typed, count));
        }
    }

    /** Applies Up or Down, and returns the new text, or null if that is refused. 0.2 and 0.1 make exactly 0.3. */
    private static @Nullable String increment(NumberBox box, String typed, int count) {
        try {
            BigDecimal change = BigDecimal.valueOf(box.increment()).multiply(BigDecimal.valueOf(count));
            BigDecimal next =
                    BigDecimal.valueOf(NumberText.parse(typed).doubleValue()).add(change);
            box.setter().accept(next.doubleValue());
            return next.stripTrailingZeros().toPlainString();
        } catch (Refusal | NumberFormatException refused) {
            return null;
        }
    }

    private void set(NumberBox box, String typed) {
        try {
            box.setter().accept(NumberText.parse(typed).doubleValue());
        } catch (Refusal refusal) {
            ui.notice(box.label() + " stays as it was: " + refusal.reason());
        }
    }

    private void drawTrailName(TrailName trail) {
        float radius = ui.theme.px(4);
        float x = left + 4 * radius;
        float buttonX = right - ui.theme.frame();
        ui.painter.dot(left + radius, y + ui.theme.frame() / 2, radius, TrailView.colorOf(trail.colorIndex()));
        ui.text.ending(trail.name(), x, y, buttonX - x, Theme.LABEL);
        if (ui.painter.iconButton(Ui.partOf(id, line), Icon.CROSS, buttonX, y, false, "Remove")) {
            trail.remove().run();
        }
    }
}
