package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.TextEntry;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Recorder;
import dev.tweakframe.internal.text.NumberText;
import imgui.ImGui;

/** The clock's controls in the menu bar. What does not fit is left out from the right. */
final class TransportBar {
    private final Ui ui;
    private final SimulationClock clock;
    private final ClockCommands commands;
    private final RecordingWindow recording;
    private final Scrubber scrubber;
    private final int id = Ui.newId();
    private double namedSpeed;
    private String speedName = "";
    private float x;
    private float y;
    private int parts;

    TransportBar(Ui ui, SimulationClock clock, ClockCommands commands, RecordingWindow recording) {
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
        parts = 0;
        pauseButton();
        stepButton("<<", ClockCommands.Command.JUMP_BACK);
        stepButton("<", ClockCommands.Command.STEP_BACK);
        stepButton(">", ClockCommands.Command.STEP);
        stepButton(">>", ClockCommands.Command.JUMP);
        jumpBox();
        speedButton();
        timeline();
        // The status line starts at the cursor.
        ImGui.setCursorScreenPos(x, top);
    }

    private boolean button(String label, float width, int color, boolean enabled, String hint) {
        boolean clicked = ui.painter.button(Ui.partOf(id, parts++), label, x, y, width, color, enabled);
        if (ui.painter.isOver(x, y, width, ui.theme.frame())) {
            ui.tooltip(hint);
        }
        x += width + ui.theme.px(2);
        return clicked;
    }

    private void pauseButton() {
        boolean stopped = clock.isStopped();
        String label = clock.isHeld() ? "Held" : stopped ? "Resume" : "Pause";
        int color = stopped ? Theme.ACCENT_DEEP : Theme.BUTTON;
        if (button(label, ui.painter.buttonWidth("Resume"), color, !clock.isHeld(), ClockCommands.Command.PAUSE.hint)) {
            commands.ask(ClockCommands.Command.PAUSE);
        }
        x += ui.theme.gap();
    }

    private void stepButton(String label, ClockCommands.Command command) {
        boolean possible = commands.isPossible(command);
        if (button(label, ui.theme.px(28), Theme.BUTTON, possible, possible ? command.hint : RecordingWindow.HOW_TO)) {
            commands.ask(command);
        }
    }

    private void jumpBox() {
        x += ui.theme.px(6);
        x += ui.text.fitted("Jump", x, y, ui.text.width("Jump"), Theme.DIM) + ui.theme.gap();
        ui.digits.setLength(0);
        ui.digits.append(commands.jump());
        float width = Math.max(ui.theme.px(42), ui.text.width(ui.digits) + ui.theme.px(12));
        if (ui.entry.isOn(id)) {
            ui.entry.draw(x, y, width, ui.theme.frame());
        } else {
            Painter.MouseState mouse = ui.painter.mouseArea(id, x, y, width, ui.theme.frame());
            ui.painter.fill(x, y, width, ui.theme.frame(), mouse.isHot() ? Theme.FRAME_HOT : Theme.FRAME);
            ui.text.digits(ui.digits, x + ui.theme.px(6), y, Theme.TEXT);
            if (mouse == Painter.MouseState.HOVER) {
                ui.tooltip("How many steps << and >> go");
            } else if (mouse == Painter.MouseState.CLICK) {
                ui.entry.begin(id, ui.digits.toString(), TextEntry.Style.PLAIN, (typed, exit) -> {
                    if (typed != null) {
                        commands.jump(typed);
                    }
                });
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
        if (button(speedName, ui.theme.px(48), speed == 1 ? Theme.BUTTON : Theme.ACCENT_DEEP, true, "Speed")) {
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

    private void timeline() {
        float counter = ui.text.width("Step 0000000");
        String warning = recording.warning();
        float warningWidth = warning.isEmpty() ? 0 : ui.painter.buttonWidth(warning);
        float room = ui.placer.right() - x - counter - warningWidth - 2 * ui.theme.padding();
        Recorder recorder = clock.timeline().recorder();
        if (recorder != null && recorder.hasHistory() && room >= ui.theme.px(40)) {
            float width = Math.min(room, ui.theme.px(200));
            scrubber.draw(recorder, x, y, width);
            x += width + ui.theme.padding();
        }
        ui.digits.setLength(0);
        ui.text.digits(ui.digits.append("Step ").append(clock.now()), x, y, Theme.LABEL);
        x += counter;
        if (!warning.isEmpty() && button(warning, warningWidth, Theme.BUTTON, true, "What a rewind leaves as it is")) {
            recording.show();
        }
    }
}
