package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.ListBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.clock.StepListener;
import dev.tweakframe.internal.rewind.StepChanges;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lists the values that the step which is showing has changed. */
final class StepChangesTool implements Tool {
    private static final long NONE = -1;

    /** The answer for one step, with the strings that are drawn for it. */
    private record Shown(String heading, List<StepChanges.Change> changes) {}

    private static final Shown RUNNING = new Shown("Pause to see what a step has changed.", List.of());
    private static final Shown NOT_RECORDED = new Shown(RecordingTool.HOW_TO, List.of());

    private final Ui ui;
    private final SimulationClock clock;
    private final ListBox list;
    private final StepListener forgetOnStep = new StepListener() {
        @Override
        public void stepFinished(long step) {
            askedFor = NONE;
        }
    };

    private volatile long askedFor = NONE;
    private volatile Shown answer = RUNNING;
    private Shown shown = RUNNING;

    StepChangesTool(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
        list = new ListBox(ui, this::drawChange);
        clock.listen(forgetOnStep);
    }

    @Override
    public String title() {
        return "Step changes";
    }

    @Override
    public float preferredWidth() {
        return 520;
    }

    @Override
    public float preferredRows() {
        return 12;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        long step = clock.now();
        boolean recorded = clock.timeline().isRecorded();
        if (recorded && clock.isStopped() && askedFor != step) {
            askedFor = step;
            ui.later(() -> clock.timeline().readChanges(step, changes -> answer = describe(step, changes)));
        }
        shown = !recorded ? NOT_RECORDED : clock.isStopped() ? answer : RUNNING;
        ui.text.fitted(shown.heading(), x, y, width, Theme.DIM);
        float line = ui.theme.line();
        if (!shown.changes().isEmpty()) {
            float column = valueColumn(width);
            ui.text.fitted("before", x + width - 2 * column, y + line, column, Theme.DIM);
            ui.text.fitted("after", x + width - column, y + line, column, Theme.DIM);
        }
        list.draw(shown.changes().size(), -1, x, y + 2 * line, width, height - 2 * line);
    }

    private static Shown describe(long step, @Nullable StepChanges changes) {
        if (changes == null) {
            return new Shown("The state before step " + step + " is not recorded.", List.of());
        }
        int listed = changes.changes().size();
        String heading = "Step " + step + " changed " + Texts.count(changes.total(), "value", "values") + "."
                + (listed < changes.total() ? " These " + listed + " are nearest to the root." : "");
        return new Shown(heading, changes.changes());
    }

    private static float valueColumn(float width) {
        return Math.round(width * 0.24f);
    }

    private void drawChange(int index, float x, float y, float width) {
        StepChanges.Change change = shown.changes().get(index);
        float column = valueColumn(width);
        float pathWidth = width - 2 * column;
        float room = column - ui.theme.padding();
        ui.text.ending(change.path(), x, y, pathWidth - ui.theme.padding(), Theme.LABEL);
        ui.text.fitted(change.before(), x + pathWidth, y, room, Theme.DIM);
        ui.text.fitted(change.after(), x + pathWidth + column, y, room, Theme.TEXT);
    }
}
