package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Icon;
import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.value.Choices;
import dev.tweakframe.internal.value.TextControl;
import imgui.ImGui;
import java.util.Objects;

/** Text of one line or several, perhaps masked, perhaps with a list of suggestions. */
enum TextRenderer implements ControlRenderer<TextControl> {
    INSTANCE;

    private static final int LINES = 3;
    private static final int PREVIEW = 300;
    private static final int SUGGESTIONS = 1;

    @Override
    public int lines(RowContext row, TextControl text) {
        return !row.inTable && isMultiline(row, text) && (row.node.isMultiline() || row.ui.entry.isOn(row.id(0)))
                ? LINES
                : 1;
    }

    private static boolean isMultiline(RowContext row, TextControl text) {
        return !text.isSecret() && (row.node.isMultiline() || preview(row, text).indexOf('\n') >= 0);
    }

    /** The start of the text, so that a frame costs the same however long that is. */
    private static String preview(RowContext row, TextControl text) {
        Object whole = text.sampled();
        if (row.state.seen != whole || whole == null) {
            row.state.seen = whole;
            row.state.shown = whole == null ? "null" : Texts.cut(whole.toString(), PREVIEW);
        }
        return row.state.shown;
    }

    @Override
    public void draw(RowContext row, TextControl text) {
        Ui ui = row.ui;
        Choices suggestions = row.editable ? text.suggestions() : null;
        float width = suggestions == null ? row.width : row.width - ui.theme.frame() - ui.theme.px(2);
        float height = lines(row, text) * ui.theme.line() - ui.theme.gap();
        if (!ui.entry.isOn(row.id(0))) {
            Painter.MouseState mouse = row.mouseArea(0, row.x, row.y, width, height);
            row.frame(mouse, row.x, row.y, width, height);
            drawPreview(row, text, width, height);
            if (row.startsTyping(0, mouse == Painter.MouseState.CLICK)) {
                TextEntry.Style style = text.isSecret()
                        ? TextEntry.Style.MASKED
                        : isMultiline(row, text) ? TextEntry.Style.MULTILINE : TextEntry.Style.PLAIN;
                row.type(0, Objects.requireNonNullElse(text.sampled(), ""), style, text::parse);
            }
        }
        if (ui.entry.isOn(row.id(0))) {
            ui.entry.draw(row.x, row.y, width, height);
        }
        if (suggestions != null
                && ui.painter.iconButton(
                        row.id(SUGGESTIONS), Icon.DOWN, row.x + row.width - ui.theme.frame(), row.y, true, "")) {
            DropDown.open(
                    row,
                    suggestions,
                    -1,
                    index -> text.parse(suggestions.sampled().names().get(index)));
        }
    }

    private static void drawPreview(RowContext row, TextControl text, float width, float height) {
        Ui ui = row.ui;
        float x = row.x + ui.theme.px(6);
        float room = width - 2 * ui.theme.px(6);
        String preview = preview(row, text);
        int color = text.sampled() == null ? Theme.DIM : row.textColor();
        if (text.isSecret()) {
            float pitch = ui.theme.px(8);
            for (int i = 0; i < (preview.isEmpty() ? 0 : 8) && (i + 1) * pitch < room; i++) {
                ui.painter.dot(x + (i + 0.5f) * pitch, row.y + height / 2, ui.theme.px(2), color);
            }
        } else if (height > ui.theme.frame()) {
            ImGui.pushClipRect(x, row.y, x + room, row.y + height - ui.theme.px(3), true);
            ImGui.setCursorScreenPos(x, row.y + ui.theme.px(3));
            ui.text.paragraph(preview, room, color);
            ImGui.popClipRect();
        } else {
            ui.text.fitted(Objects.requireNonNullElse(row.unreadable(), preview), x, row.y, room, color);
        }
    }
}
