package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.internal.text.Texts;
import imgui.ImFont;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import java.util.Arrays;

/**
 * Draws all of the overlay's text. ImGui takes most strings as printf formats, and hides what follows {@code ##}; here every
 * string is drawn as it is. Widths come from a table, so measuring costs no native call.
 */
public final class TextPainter {
    /** More than fits on a line of any screen. */
    private static final int MAX_LINE_LENGTH = 1000;

    private static final int MAX_PARAGRAPH_LENGTH = 4000;
    private static final String ELLIPSIS = "...";

    /** Latin, Greek and Cyrillic. */
    private final float[] advances = new float[0x500];

    private final ImFont font = new ImFont(0);
    private final Ui ui;
    private float measuredAt;
    private float stretch = 1;

    TextPainter(Ui ui) {
        this.ui = ui;
    }

    /**
     * A label for one of ImGui's own widgets, with an id that does not depend on it. ImGui neither draws nor measures a
     * carriage return, so one is put after each {@code #}, which breaks up any {@code ##}.
     */
    public static String label(String text, String id) {
        return Texts.cut(text, MAX_LINE_LENGTH).replace('\n', ' ').replace("#", "#\r") + "###" + id;
    }

    void beginFrame() {
        long pointer = CurrentPointers.FONT.get();
        if (pointer != font.ptr || measuredAt != ui.theme.fontSize()) {
            font.ptr = pointer;
            measuredAt = ui.theme.fontSize();
            stretch = measuredAt / font.getFontSize();
            Arrays.fill(advances, -1);
        }
    }

    private float advance(char character) {
        float known = character < advances.length ? advances[character] : -1;
        return known >= 0 ? known : measure(character);
    }

    private float measure(char character) {
        float advance = character == '\r' ? 0 : font.getCharAdvance(character) * stretch;
        if (character < advances.length) {
            advances[character] = advance;
        }
        return advance;
    }

    /** The width of the first line. */
    public float width(CharSequence text) {
        float width = 0;
        for (int i = 0, length = Math.min(text.length(), MAX_LINE_LENGTH); i < length; i++) {
            char character = text.charAt(i);
            if (character == '\n') {
                break;
            }
            width += advance(character);
        }
        return width;
    }

    /** Draws the first line in a control's height from {@code y}, cut to a width. Tells whether anything was cut. */
    public boolean line(String text, float x, float y, float room, int color) {
        float top = y + ui.theme.px(3);
        float width = width(text);
        boolean cut = width > room + 0.5f || text.length() > MAX_LINE_LENGTH || text.indexOf('\n') >= 0;
        if (ui.probe != null) {
            ui.probe.text(text, color, new Probe.Area(x, y, Math.min(width, room), ui.theme.frame()));
        }
        if (!cut) {
            ui.painter.list.addText(x, top, color, text);
            return false;
        }
        float shown = 0;
        float limit = Math.min(width, room - width(ELLIPSIS));
        for (int i = 0; i < text.length() && i < MAX_LINE_LENGTH && shown + advance(text.charAt(i)) <= limit; i++) {
            shown += advance(text.charAt(i));
        }
        // Clipped at the edge of a glyph, because a shorter string would have to be allocated.
        ui.painter.list.pushClipRect(x, y, x + shown, top + ui.theme.fontSize(), true);
        ui.painter.list.addText(
                x, top, color, text.length() > MAX_LINE_LENGTH ? text.substring(0, MAX_LINE_LENGTH) : text);
        ui.painter.list.popClipRect();
        if (room >= width(ELLIPSIS)) {
            ui.painter.list.addText(x + shown, top, color, ELLIPSIS);
        }
        return true;
    }

    /** Like {@link #line}, with the whole text in a tooltip if it is cut. Returns the width that it took. */
    public float fitted(String text, float x, float y, float room, int color) {
        if (line(text, x, y, room, color)) {
            ui.tooltipFor(text, x, y, room);
        }
        return Math.max(0, Math.min(room, width(text)));
    }

    /** Like {@link #fitted}, but cuts the start: the end of a path is the part that matters. */
    public void ending(String text, float x, float y, float room, int color) {
        float width = width(text);
        if (width <= room + 0.5f || text.length() > MAX_LINE_LENGTH || text.indexOf('\n') >= 0) {
            fitted(text, x, y, room, color);
            return;
        }
        float hidden = 0;
        for (int i = 0; i < text.length() && width - hidden > room - width(ELLIPSIS); i++) {
            hidden += advance(text.charAt(i));
        }
        float from = Math.round(x + width(ELLIPSIS));
        float top = y + ui.theme.px(3);
        ui.painter.list.addText(x, top, color, ELLIPSIS);
        ui.painter.list.pushClipRect(from, y, Math.max(from, x + room), y + ui.theme.frame(), true);
        ui.painter.list.addText(Math.round(from - hidden), top, color, text);
        ui.painter.list.popClipRect();
        if (ui.probe != null) {
            ui.probe.text(text, color, new Probe.Area(x, y, room, ui.theme.frame()));
        }
        ui.tooltipFor(text, x, y, room);
    }

    public void centered(String text, float x, float y, float room, int color) {
        float indent = Math.max(ui.theme.px(3), (room - width(text)) / 2);
        fitted(text, x + indent, y, room - 2 * indent + 1, color);
    }

    /** Draws ASCII that changes in every frame, such as a number, without making a string of it. */
    public float digits(StringBuilder digits, float x, float y, int color) {
        float left = Math.round(x);
        for (int at = 0; at < digits.length(); ) {
            String piece = DigitStrings.at(digits, at);
            ui.painter.list.addText(left, y + ui.theme.px(3), color, piece);
            left += width(piece);
            at += piece.length();
        }
        if (ui.probe != null) {
            ui.probe.text(digits.toString(), color, new Probe.Area(x, y, left - x, ui.theme.frame()));
        }
        return left - x;
    }

    public float paragraphHeight(String text, float width) {
        return ImGui.calcTextSizeY(Texts.cut(text, MAX_PARAGRAPH_LENGTH), false, Math.max(1, width));
    }

    /** Draws text at ImGui's cursor, wrapped to a width. */
    public void paragraph(String text, float width, int color) {
        ImGui.pushStyleColor(ImGuiCol.Text, color);
        ImGui.pushTextWrapPos(ImGui.getCursorPosX() + Math.max(1, width));
        ImGui.textUnformatted(Texts.cut(text, MAX_PARAGRAPH_LENGTH));
        ImGui.popTextWrapPos();
        ImGui.popStyleColor();
        ui.probeItem(text, color, false);
    }
}
