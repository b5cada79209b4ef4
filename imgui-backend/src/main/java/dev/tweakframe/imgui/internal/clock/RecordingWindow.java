package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.view.ToolWindow;
import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.clock.Timeline;
import dev.tweakframe.internal.rewind.MemorySizes;
import dev.tweakframe.internal.rewind.Recorder;
import imgui.ImGui;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how much is recorded, and lists what is not. */
final class RecordingWindow {
    static final String HOW_TO = "To go back in time, the program must call record(root) on the clock.";

    private final Ui ui;
    private final Timeline timeline;
    private final ToolWindow window;
    private final ListBox list;
    private final Runnable content = this::content;
    private List<String> uncaptured = List.of();
    private String warning = "";

    RecordingWindow(Ui ui, Timeline timeline) {
        this.ui = ui;
        this.timeline = timeline;
        window = new ToolWindow(ui, "Recording");
        list = new ListBox(ui, (index, x, y, width) -> ui.text.fitted(uncaptured.get(index), x, y, width, Theme.TEXT));
    }

    void show() {
        window.show();
    }

    void menuItem() {
        window.menuItem();
    }

    /** A few words for the transport bar if a rewind would not bring everything back, and else none. */
    String warning() {
        return refusal() != null ? "Not recorded" : warning;
    }

    private @Nullable String refusal() {
        Recorder recorder = timeline.recorder();
        return recorder == null ? null : recorder.refusal().orElse(null);
    }

    @SuppressWarnings("ReferenceEquality") // the recorder makes a new list for each change
    void draw() {
        Recorder recorder = timeline.recorder();
        List<String> lines = recorder == null || !recorder.hasHistory() ? List.of() : recorder.uncaptured();
        if (lines != uncaptured) {
            uncaptured = lines;
            warning = lines.isEmpty() ? "" : lines.size() + " uncaptured";
        }
        window.draw(ui.theme.px(520), (3 + Math.min(lines.size(), 10)) * ui.theme.line(), content);
    }

    private void content() {
        Window area = window.window();
        float x = area.left();
        float y = area.top();
        float width = area.innerWidth();
        float line = ui.theme.line();
        Recorder recorder = timeline.recorder();
        if (recorder == null || !recorder.hasHistory()) {
            String refusal = refusal();
            ImGui.setCursorScreenPos(x, y);
            ui.text.paragraph(refusal == null ? HOW_TO : refusal, width, refusal == null ? Theme.DIM : Theme.ERROR);
            return;
        }
        LabelledFigures.begin(ui).append(recorder.steps()).append(" steps");
        LabelledFigures.draw(ui, "History", x, y);
        MemorySizes.append(LabelledFigures.begin(ui), recorder.bytes());
        MemorySizes.append(ui.digits.append(" of "), recorder.budget());
        LabelledFigures.draw(ui, "Memory", x, y + line);
        String heading = uncaptured.isEmpty() ? "Nothing is uncaptured." : "A rewind leaves these as they are:";
        ui.text.fitted(heading, x, y + 2 * line, width, Theme.DIM);
        if (!uncaptured.isEmpty()) {
            list.draw(uncaptured.size(), -1, x, y + 3 * line, width, area.innerHeight() - 3 * line);
        }
    }
}
