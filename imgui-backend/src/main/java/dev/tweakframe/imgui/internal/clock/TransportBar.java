package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.text.NumberText;
import imgui.ImGui;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/**
 * The clock's controls in the menu bar. In a narrow window the scrubber keeps its room, and the controls that the Tools
 * menu has too give way to it.
 */
final class TransportBar {
    /** What may be left out, with the first to go first. */
    private enum Part {
        JUMP_LENGTH,
        WARNING_TEXT,
        JUMP_BUTTONS,
        SPEED,
        STEP_NUMBER
    }

    private static final List<Part> PARTS = List.of(Part.values());
    private static final String SHORT_WARNING = "!";
    private static final String WIDEST_STEP_NUMBER = "Step 000000";
    private static final float LEAST_SCRUBBER = 36;
    private static final float WANTED_SCRUBBER = 90;
    private static final float WIDEST_SCRUBBER = 200;
    private static final float STEP_BUTTON = 28;
    private static final float SPEED_BUTTON = 48;

    private final Ui ui;
    private final SimulationClock clock;
    private final ClockCommands commands;
    private final RecordingTool recording;
    private final Scrubber scrubber;
    private final int id = Ui.newId();
    private final int jumpLengthId = Ui.newId();
    private final Set<Part> shown = EnumSet.noneOf(Part.class);

    private double namedSpeed;
    private String speedName = "";
    private float x;
    private float y;

    TransportBar(Ui ui, SimulationClock clock, ClockCommands commands, RecordingTool recording) {
        this.ui = ui;
        this.clock = clock;
        this.commands = commands;
        this.recording = recording;
        scrubber = new Scrubber(ui, clock);
    }

    void draw() {
        float top = ImGui.getCursorScreenPosY();
        x = ImGui.getCursorScreenPosX() + ui.theme.padding();
        y = ImGui.getWindowPosY() + ui.theme.px(2);
        Recorder recorder = clock.timeline().history();
        String warning = recording.warning();
        float scrubberWidth = chooseParts(recorder == null ? 0 : ui.theme.px(WANTED_SCRUBBER), warning);
        pauseButton();
        stepButtons();
        if (shown.contains(Part.JUMP_LENGTH)) {
            jumpLength();
        }
        if (shown.contains(Part.SPEED)) {
            speedButton();
        }
        if (recorder != null) {
            scrubber.draw(recorder, x, y, scrubberWidth);
            x += scrubberWidth + ui.theme.padding();
        }
        if (shown.contains(Part.STEP_NUMBER)) {
            ui.text.digits(LabelledFigures.begin(ui).append("Step ").append(clock.now()), x, y, Theme.LABEL);
            x += widthOf(Part.STEP_NUMBER, warning);
        }
        if (!warning.isEmpty()) {
            warningButton(shown.contains(Part.WARNING_TEXT) ? warning : SHORT_WARNING);
        }
        // The status line starts at the cursor.
        ImGui.setCursorScreenPos(x, top);
    }

    /** The width with all parts left out that may be. */
    float leastWidth() {
        float scrubberWidth = clock.timeline().isRecorded() ? ui.theme.px(LEAST_SCRUBBER) : 0;
        return ui.theme.padding() + fixedWidth(recording.warning()) + scrubberWidth;
    }

    /** The width of what is never left out, but for the scrubber. */
    private float fixedWidth(String warning) {
        return 3 * ui.theme.padding()
                + buttonRoom(ui.painter.buttonWidth("Resume"))
                + ui.theme.gap()
                + 2 * buttonRoom(ui.theme.px(STEP_BUTTON))
                + (warning.isEmpty() ? 0 : ui.painter.buttonWidth(SHORT_WARNING));
    }

    /** Leaves parts out until the scrubber has the room that it needs, and returns its width. */
    private float chooseParts(float neededByScrubber, String warning) {
        float room = ui.placer.right() - x - fixedWidth(warning);
        for (int i = 0; i < PARTS.size(); i++) {
            room -= widthOf(PARTS.get(i), warning);
        }
        shown.clear();
        for (int i = 0; i < PARTS.size(); i++) {
            if (room < neededByScrubber) {
                room += widthOf(PARTS.get(i), warning);
            } else {
                shown.add(PARTS.get(i));
            }
        }
        return Math.max(ui.theme.px(LEAST_SCRUBBER), Math.min(room, ui.theme.px(WIDEST_SCRUBBER)));
    }

    private float widthOf(Part part, String warning) {
        return switch (part) {
            case JUMP_LENGTH -> ui.text.width("Jump") + ui.theme.gap() + jumpBoxWidth() + ui.theme.padding();
            case WARNING_TEXT -> warning.isEmpty() ? 0 : ui.text.width(warning) - ui.text.width(SHORT_WARNING);
            case JUMP_BUTTONS -> 2 * buttonRoom(ui.theme.px(STEP_BUTTON));
            case SPEED -> buttonRoom(ui.theme.px(SPEED_BUTTON)) + ui.theme.padding();
            case STEP_NUMBER -> ui.text.width(WIDEST_STEP_NUMBER) + ui.theme.gap();
        };
    }

    private float buttonRoom(float width) {
        return width + ui.theme.px(2);
    }

    private boolean button(int part, String label, float width, int color, boolean enabled, String hint) {
        boolean clicked = ui.painter.button(Ui.partOf(id, part), label, x, y, width, color, enabled);
        if (ui.painter.isOver(x, y, width, ui.theme.frame())) {
            ui.tooltip(hint);
        } else if (ui.focus.isOn(Ui.partOf(id, part))) {
            ui.tooltipOfFocus(hint, x, y + ui.theme.line());
        }
        x += buttonRoom(width);
        return clicked;
    }

    private void pauseButton() {
        boolean stopped = clock.isStopped();
        String label = clock.isHeld() ? "Held" : stopped ? "Resume" : "Pause";
        int color = stopped ? Theme.ACCENT_DEEP : Theme.BUTTON;
        if (button(
                0, label, ui.painter.buttonWidth("Resume"), color, !clock.isHeld(), ClockCommands.Action.PAUSE.hint)) {
            commands.ask(ClockCommands.Action.PAUSE);
        }
        x += ui.theme.gap();
    }

    private void stepButtons() {
        if (shown.contains(Part.JUMP_BUTTONS)) {
            stepButton(1, "<<", ClockCommands.Action.JUMP_BACK);
        }
        stepButton(2, "<", ClockCommands.Action.STEP_BACK);
        stepButton(3, ">", ClockCommands.Action.STEP);
        if (shown.contains(Part.JUMP_BUTTONS)) {
            stepButton(4, ">>", ClockCommands.Action.JUMP);
        }
        x += ui.theme.padding();
    }

    private void stepButton(int part, String label, ClockCommands.Action action) {
        boolean possible = commands.isPossible(action);
        if (button(
                part,
                label,
                ui.theme.px(STEP_BUTTON),
                Theme.BUTTON,
                possible,
                possible ? action.hint : RecordingTool.HOW_TO)) {
            commands.ask(action);
        }
    }

    /** Leaves the jump's length in the buffer for digits. */
    private float jumpBoxWidth() {
        return Math.max(
                ui.theme.px(42), ui.text.width(LabelledFigures.begin(ui).append(commands.jump())) + ui.theme.px(12));
    }

    private void jumpLength() {
        x += ui.text.fitted("Jump", x, y, ui.text.width("Jump"), Theme.DIM) + ui.theme.gap();
        float width = jumpBoxWidth();
        if (ui.entry.isOn(jumpLengthId)) {
            ui.entry.draw(x, y, width, ui.theme.frame());
        } else {
            Painter.MouseState mouse = ui.painter.mouseArea(jumpLengthId, x, y, width, ui.theme.frame());
            ui.painter.fill(x, y, width, ui.theme.frame(), mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
            ui.text.digits(ui.digits, x + ui.theme.px(6), y, Theme.TEXT);
            if (mouse == Painter.MouseState.HOVER) {
                ui.tooltip("How many steps << and >> go");
            } else if (mouse == Painter.MouseState.CLICK) {
                ui.entry.begin(jumpLengthId, ui.digits.toString(), TextEntry.Style.PLAIN, (typed, exit) -> {
                    if (typed != null) {
                        commands.setJump(typed);
                    }
                });
                ui.entry.setIncrementer(commands::incrementJump);
            }
        }
        x += width + ui.theme.padding();
    }

    private void speedButton() {
        double speed = clock.speed();
        if (speed != namedSpeed) {
            namedSpeed = speed;
            speedName = name(speed);
        }
        float left = x;
        if (button(
                5,
                speedName,
                ui.theme.px(SPEED_BUTTON),
                speed == 1 ? Theme.BUTTON : Theme.ACCENT_DEEP,
                true,
                "Speed")) {
            ui.popup.openUnder(left, y, ui.theme.px(80), ClockCommands.SPEEDS.size() * ui.theme.line(), this::speeds);
        }
        x += ui.theme.padding();
    }

    private void speeds() {
        for (double speed : ClockCommands.SPEEDS) {
            if (ui.menuItem(name(speed), name(speed), "", speed == clock.speed(), true)) {
                ui.later(() -> clock.speed(speed));
            }
        }
    }

    private static String name(double speed) {
        return NumberText.exact(Math.rint(speed * 100) / 100) + "x";
    }

    private void warningButton(String label) {
        if (button(6, label, ui.painter.buttonWidth(label), Theme.BUTTON, true, "What a rewind leaves as it is")) {
            recording.show();
        }
    }
}
