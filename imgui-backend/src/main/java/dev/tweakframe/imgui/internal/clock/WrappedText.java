package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Ui;
import java.util.ArrayList;
import java.util.List;

/** Paragraphs in a scrolling list, each broken into lines that fit. The lines are only made anew when something changes. */
final class WrappedText {
    /** Some text, and its colour. */
    record Paragraph(String text, int color) {}

    private record Line(String text, int color, boolean continues) {}

    private final Ui ui;
    private final ListBox list;
    private final List<Line> lines = new ArrayList<>();
    private List<Paragraph> paragraphs = List.of();
    private float wrappedAt;

    WrappedText(Ui ui) {
        this.ui = ui;
        list = new ListBox(ui, this::drawLine);
    }

    void set(List<Paragraph> next) {
        paragraphs = next;
        wrappedAt = 0;
    }

    /** How many lines there were when it was last drawn. */
    int lineCount() {
        return Math.max(lines.size(), paragraphs.size());
    }

    void draw(float x, float y, float width, float height) {
        if (width != wrappedAt) {
            wrappedAt = width;
            lines.clear();
            // Less the list's insets and its scroll bar.
            paragraphs.forEach(paragraph -> wrap(paragraph, width - ui.theme.px(28)));
        }
        list.draw(lines.size(), -1, x, y, width, height);
    }

    private void wrap(Paragraph paragraph, float width) {
        paragraph.text().lines().forEach(text -> {
            StringBuilder line = new StringBuilder();
            boolean continues = false;
            for (String word : text.split(" ", -1)) {
                if (!line.isEmpty() && ui.text.width(line + " " + word) > width - (continues ? indent() : 0)) {
                    lines.add(new Line(line.toString(), paragraph.color(), continues));
                    line.setLength(0);
                    continues = true;
                }
                line.append(line.isEmpty() ? "" : " ").append(word);
            }
            lines.add(new Line(line.toString(), paragraph.color(), continues));
        });
    }

    private float indent() {
        return ui.theme.px(12);
    }

    private void drawLine(int index, float x, float y, float width) {
        Line line = lines.get(index);
        float indent = line.continues() ? indent() : 0;
        ui.text.fitted(line.text(), x + indent, y, width - indent, line.color());
    }
}
