package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;

/** What stands at the right end of a row with a value: a lock if it cannot be edited, and the note of its slot. */
final class RowMarks {
    /** A note takes this share of the control's width, whatever its length, so that the notes of a dialog line up. */
    private static final float NOTE_SHARE = 0.6f;

    private RowMarks() {}

    /** Returns the width that the marks took. */
    static float draw(RowContext row, float right) {
        Ui ui = row.ui;
        float size = ui.theme.frame();
        float left = right;
        String lockReason = row.lockReason;
        if (lockReason != null) {
            left -= size;
            drawLock(ui, left + size / 2, row.y + size / 2);
            if (ui.painter.isOver(row.left, row.y, right - row.left, size)) {
                ui.tooltip(lockReason);
            }
        }
        String note = row.node.note();
        if (note != null) {
            float width = Math.round(NOTE_SHARE * row.width);
            left -= width + ui.theme.px(6);
            ui.text.fitted(note, left + ui.theme.px(6), row.y, width, Theme.DIM);
            String detail = row.node.noteDetail();
            if (detail != null) {
                ui.tooltipFor(detail, left, row.y, right - left);
            }
        }
        return right - left;
    }

    private static void drawLock(Ui ui, float centerX, float centerY) {
        float unit = ui.theme.scale();
        float x = Math.round(centerX);
        float y = Math.round(centerY);
        ui.painter.fill(x - 4 * unit, y - unit, 8 * unit, 6 * unit, Theme.DIM);
        ui.painter.outline(x - 3 * unit, y - 5 * unit, 6 * unit, 5 * unit, Theme.DIM);
    }
}
