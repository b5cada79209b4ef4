package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.RowRecording;
import dev.tweakframe.internal.tree.RowNode;
import imgui.ImGui;
import java.util.List;

/** The items of a row's menu that start the recording, leave the row out of it, and go to steps in the row's past. */
final class RecordingMenu {
    private static final String LEAVE_OUT = "Leave out of the recording";

    private final Ui ui;
    private final RowRecording recording;

    RecordingMenu(Ui ui, RowRecording recording) {
        this.ui = ui;
        this.recording = recording;
    }

    void itemsFor(RowNode row) {
        List<Object> roots = recording.rootsOffered(row);
        boolean canLeaveOut = recording.canLeaveOut(row);
        Class<?> statics = recording.staticsOffered(row);
        if (roots.isEmpty() && statics == null && !canLeaveOut && !recording.hasPast(row)) {
            return;
        }
        ImGui.separator();
        if (recording.hasPast(row)) {
            item("Go to its last change", () -> recording.goToLastChange(row));
            if (recording.canBeNaN(row)) {
                item("Go to its first NaN", () -> recording.goToFirstNaN(row));
            }
        }
        boolean leftOut = recording.isLeftOut(row);
        if (canLeaveOut && ui.menuItem(LEAVE_OUT, LEAVE_OUT, "", leftOut, true)) {
            ui.later(() -> recording.setLeftOut(row, !leftOut));
        }
        if (statics != null) {
            item(
                    "Record the statics of " + recording.nameOf(statics) + " too",
                    () -> recording.recordStaticsToo(statics));
        }
        for (int i = 0; i < roots.size(); i++) {
            Object root = roots.get(i);
            String label = "Record " + (i + 1 < roots.size() ? "this " : "") + recording.nameOf(root);
            item(label, () -> recording.record(root));
        }
    }

    private void item(String label, Runnable action) {
        if (ui.menuItem(label, true)) {
            ui.later(action);
        }
    }
}
