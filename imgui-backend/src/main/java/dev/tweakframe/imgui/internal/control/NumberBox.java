package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.VectorControl;
import imgui.ImGui;
import imgui.flag.ImGuiMouseCursor;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One number: drag it sideways, or click it and type. With both limits it is a slider. */
final class NumberBox {
    private NumberBox() {}

    /** {@code vector} is the value that the number is a part of, if any. */
    static void draw(
            RowContext row, NumberControl number, @Nullable VectorControl vector, int part, float x, float width) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        if (!ui.entry.isOn(row.id(part))) {
            Painter.MouseState mouse = row.mouseArea(part, x, row.y, width, height);
            if (mouse == Painter.MouseState.PRESS) {
                row.gestures.press(row.node, number);
            } else if (mouse == Painter.MouseState.HOLD) {
                row.gestures.drag(number, width, value -> vector == null ? value : vector.editOfShown(part, value));
            }
            boolean released = mouse == Painter.MouseState.CLICK || mouse == Painter.MouseState.RELEASE;
            if (row.startsTyping(part, released && row.gestures.release())) {
                type(row, number, vector, part);
            }
            if (mouse.isHot()) {
                ImGui.setMouseCursor(ImGuiMouseCursor.ResizeEW);
            }
            drawGround(row, number, mouse, x, width);
        }
        if (ui.entry.isOn(row.id(part))) {
            ui.entry.draw(x, row.y, width, height);
        } else if (vector == null && row.unreadable() != null) {
            ui.text.centered(Objects.requireNonNull(row.unreadable()), x, row.y, width, Theme.TEXT);
        } else {
            drawDigits(row, number, x, width);
        }
    }

    private static void type(RowContext row, NumberControl number, @Nullable VectorControl vector, int part) {
        String earlier = vector == null ? row.unreadable() : null;
        Number now = number.sampledExactly();
        String text = earlier != null ? earlier : now == null ? "" : number.format(now);
        row.type(
                part,
                text,
                TextEntry.Style.PLAIN,
                typed -> vector == null ? number.parse(typed) : vector.editOfShown(part, (Number) number.parse(typed)));
    }

    private static void drawGround(
            RowContext row, NumberControl number, Painter.MouseState mouse, float x, float width) {
        boolean level = number.scale().isSlider() && !row.invalid && row.unreadable() == null;
        float filled = level ? Math.round(number.scale().fraction(number.sampled()) * width) : 0;
        boolean lit = row.editable || (number.isMeter() && row.node.isEnabled());
        row.frame(mouse, x, row.y, width, row.ui.theme.frame(), filled, lit ? Theme.ACCENT_DEEP : Theme.FRAME_HOT);
    }

    private static void drawDigits(RowContext row, NumberControl number, float x, float width) {
        Ui ui = row.ui;
        StringBuilder digits = ui.digits;
        digits.setLength(0);
        number.appendSample(digits);
        String unit = number.unit();
        float room = width - ui.theme.px(4);
        if (ui.text.width(digits) + ui.text.width(unit) > room) {
            unit = "";
            shorten(ui, number, room);
            if (ui.painter.isOver(x, row.y, width, ui.theme.frame())) {
                ui.tooltip(number.format(number.sampledExactly()) + number.unit());
            }
        }
        float left = x + (width - ui.text.width(digits) - ui.text.width(unit)) / 2;
        left += ui.text.digits(digits, left, row.y, row.textColor());
        if (!unit.isEmpty()) {
            ui.text.line(unit, left, row.y, room, Theme.LABEL);
        }
    }

    /** Gives up decimals first, and then all digits but the leading ones: never shows a number that looks smaller. */
    private static void shorten(Ui ui, NumberControl number, float room) {
        StringBuilder digits = ui.digits;
        for (int decimals = 3; decimals >= -1 && ui.text.width(digits) > room; decimals--) {
            digits.setLength(0);
            number.appendShort(digits, decimals);
        }
        if (ui.text.width(digits) > room) {
            digits.setLength(0);
            digits.append("..");
        }
    }
}
