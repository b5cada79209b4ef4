package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.imgui.internal.view.ToolView;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Barrier;
import dev.tweakframe.internal.rewind.ByteCounts;
import dev.tweakframe.internal.rewind.Recorder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Says how much is recorded and how far back it is safe to go, lists what is not recorded, and checks a replay. */
final class RecordingTool implements Tool {
    static final String HOW_TO =
            "To go back in time, right-click a row and choose Record, or call record(root) on the clock.";

    private static final String CHECK_REPLAY = "Check replay";
    private static final String DECLARE_SAFE = "Declare it safe";
    private static final String ABOUT_DECLARE_SAFE = DECLARE_SAFE
            + " does the same, and starts the history again. If the game does free such objects, a rewind can then crash it.";
    private static final int STEPS_CHECKED = 120;
    private static final int MOST_LINES = 12;

    private final Ui ui;
    private final SimulationClock clock;
    private final Runnable showChanges;
    private final WrappedText report;
    private final ButtonRow buttons;

    private Runnable show = () -> {};
    private volatile @Nullable ReplayCheck check;

    // What the report was made from.
    private @Nullable Recorder reportedRecorder;
    private @Nullable ReplayCheck reportedCheck;
    private @Nullable Barrier barrier;
    private @Nullable String refusal;
    private List<String> uncaptured = List.of();
    private String warning = "";

    RecordingTool(Ui ui, SimulationClock clock, Runnable showChanges) {
        this.ui = ui;
        this.clock = clock;
        this.showChanges = showChanges;
        report = new WrappedText(ui);
        buttons = new ButtonRow(ui);
        report.set(paragraphs());
    }

    void shownBy(ToolView view) {
        show = view::show;
    }

    void show() {
        show.run();
    }

    @Override
    public String title() {
        return "Recording";
    }

    @Override
    public List<Command> commands() {
        return List.of(Command.of(CHECK_REPLAY, this::checkReplay).enabledWhen(clock::canPreview));
    }

    @Override
    public float preferredWidth() {
        return 520;
    }

    @Override
    public float preferredRows() {
        return (reportedRecorder == null ? 0 : 3) + Math.min(report.lineCount(), MOST_LINES);
    }

    /** A few words for the menu bar if a rewind would not bring everything back, and else none. */
    String warning() {
        update();
        return warning;
    }

    @SuppressWarnings("ReferenceEquality") // Each of these is replaced when it changes.
    private void update() {
        Recorder latest = clock.timeline().recorder();
        Recorder recorder = clock.timeline().history();
        String refused = latest == null ? null : latest.refusal().orElse(null);
        List<String> lines = recorder == null ? List.of() : recorder.uncaptured();
        Barrier stop = recorder == null ? null : recorder.barrier();
        if (recorder != reportedRecorder) {
            check = null;
        } else if (lines == uncaptured && refused == refusal && stop == barrier && check == reportedCheck) {
            return;
        }
        reportedRecorder = recorder;
        reportedCheck = check;
        uncaptured = lines;
        refusal = refused;
        barrier = stop;
        warning = refused != null ? "Not recorded" : lines.isEmpty() ? "" : lines.size() + " uncaptured";
        report.set(paragraphs());
    }

    private List<WrappedText.Paragraph> paragraphs() {
        if (reportedRecorder == null) {
            return List.of(
                    refusal == null
                            ? new WrappedText.Paragraph(HOW_TO, Theme.DIM)
                            : new WrappedText.Paragraph(refusal, Theme.ERROR));
        }
        List<WrappedText.Paragraph> all = new ArrayList<>();
        if (reportedCheck != null) {
            int color = reportedCheck.difference().isPresent() ? Theme.ERROR : Theme.TEXT;
            all.add(new WrappedText.Paragraph(reportedCheck.toString(), color));
        }
        if (barrier != null) {
            all.add(new WrappedText.Paragraph(
                    "A rewind stops at step " + barrier.step() + ". " + barrier.reason(), Theme.TEXT));
            if (barrier.doubtfulType() != null) {
                all.add(new WrappedText.Paragraph(ABOUT_DECLARE_SAFE, Theme.DIM));
            }
        }
        String heading = uncaptured.isEmpty()
                ? "Nothing is uncaptured."
                : "A rewind leaves these as they are. The likely causes of a replay that differs come first.";
        all.add(new WrappedText.Paragraph(heading, Theme.DIM));
        uncaptured.forEach(line -> all.add(new WrappedText.Paragraph(line, Theme.TEXT)));
        return all;
    }

    private void checkReplay() {
        show();
        var unused = clock.checkReplay(STEPS_CHECKED).thenAccept(result -> check = result);
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        update();
        Recorder recorder = reportedRecorder;
        float top = y;
        if (recorder != null) {
            float line = ui.theme.line();
            LabelledFigures.begin(ui).append(recorder.steps()).append(" steps");
            LabelledFigures.draw(ui, "History", x, y);
            ByteCounts.append(LabelledFigures.begin(ui), recorder.bytes());
            ByteCounts.append(ui.digits.append(" of "), recorder.budget());
            LabelledFigures.draw(ui, "Memory", x, y + line);
            drawButtons(recorder, x, y + 2 * line);
            top += 3 * line;
        }
        report.draw(x, top, width, height - (top - y));
    }

    private void drawButtons(Recorder recorder, float x, float y) {
        buttons.begin(x, y);
        if (buttons.next(CHECK_REPLAY, Theme.BUTTON)) {
            ui.later(this::checkReplay);
        }
        if (buttons.next("Step changes", Theme.BUTTON)) {
            showChanges.run();
        }
        if (buttons.next("Stop", Theme.BUTTON)) {
            ui.later(recorder::close);
        }
        Class<?> doubtful = barrier == null ? null : barrier.doubtfulType();
        if (doubtful != null && buttons.next(DECLARE_SAFE, Theme.BUTTON)) {
            ui.later(() -> clock.timeline().restartRecording(keep -> keep.safeToRestore(doubtful)));
        }
    }
}
