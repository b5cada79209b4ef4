package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.fault.Refusal;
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
            boolean clicked = mouse != Painter.MouseState.NONE
                    && mouse != Painter.MouseState.HOVER
                    && drag(row, mouse, number, vector, part, width);
            int direction = vector != null || row.sharesLine ? 0 : ui.focus.takeSideways(row.id(part));
            if (direction != 0 && row.editable) {
                row.gestures.numbers.arrow(row.node, number, direction);
            }
            if (row.startsTyping(part, clicked)) {
                type(row, number, vector, part);
            }
            if (mouse.isHot()) {
                ImGui.setMouseCursor(ImGuiMouseCursor.ResizeEW);
            }
            drawBackground(row, number, mouse, x, width);
        }
        if (ui.entry.isOn(row.id(part))) {
            ui.entry.draw(x, row.y, width, height);
        } else if (vector == null && row.unreadable() != null) {
            ui.text.centered(Objects.requireNonNull(row.unreadable()), x, row.y, width, Theme.TEXT);
        } else {
            drawDigits(row, number, x, width);
        }
    }

    /** Returns whether the box was clicked. */
    private static boolean drag(
            RowContext row,
            Painter.MouseState mouse,
            NumberControl number,
            @Nullable VectorControl vector,
            int part,
            float width) {
        return row.gestures.numbers.drag(
                mouse, row.node, number, width, value -> vector == null ? value : vector.editOfShown(part, value));
    }

    private static void type(RowContext row, NumberControl number, @Nullable VectorControl vector, int part) {
        String earlier = vector == null ? row.unreadable() : null;
        Number now = number.sampledExactly();
        String text = earlier != null ? earlier : now == null ? "" : number.format(now);
        row.gestures.type(
                row.node,
                row.id(part),
                text,
                TextEntry.Style.PLAIN,
                typed -> parse(number, vector, part, typed),
                (typed, count) -> incremented(number, typed, count));
    }

    /** Any channel of a colour takes the hex code of the whole colour. */
    private static Object parse(NumberControl number, @Nullable VectorControl vector, int part, String typed) {
        if (vector == null) {
            return number.parse(typed);
        }
        return vector.isColor() && typed.strip().startsWith("#")
                ? vector.parse(typed)
                : vector.editOfShown(part, (Number) number.parse(typed));
    }

    private static @Nullable String incremented(NumberControl number, String typed, int count) {
        try {
            return number.format(
                    number.scale().incremented(typed.isBlank() ? null : (Number) number.parse(typed), count));
        } catch (Refusal notANumber) {
            return null;
        }
    }

    private static void drawBackground(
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
        float needed = ui.text.width(digits) + ui.text.width(unit);
        if (needed > room) {
            unit = "";
            shorten(ui, number, room);
            needed = ui.text.width(digits);
            if (ui.painter.isOver(x, row.y, width, ui.theme.frame())
                    || ui.focus.isWithin(x, row.y, width, ui.theme.frame())) {
                ui.tooltipFor(number.format(number.sampledExactly()) + number.unit(), x, row.y, width);
            }
        }
        float left = x + (width - needed) / 2;
        left += ui.text.digits(digits, left, row.y, row.textColor());
        if (!unit.isEmpty()) {
            ui.text.line(unit, left, row.y, room, Theme.LABEL);
        }
    }

    /** Drops decimals until the number fits, and then writes it as a power of ten. Digits are never just cut off. */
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
