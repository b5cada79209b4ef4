package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.text.NumberText;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the user can tell the clock, from the menu bar, the Tools menu, the palette or the keyboard. */
final class ClockCommands {
    /** Each has Ctrl, since a game has a use for every plain key. The first shortcut can be typed on any keyboard. */
    enum Action {
        PAUSE("Pause or resume", "Ctrl+K"),
        STEP("Step", "Ctrl+L Ctrl+."),
        JUMP("Jump ahead", "Ctrl+Shift+L Ctrl+Shift+."),
        STEP_BACK("Step back", "Ctrl+J Ctrl+,"),
        JUMP_BACK("Jump back", "Ctrl+Shift+J Ctrl+Shift+,"),
        SLOWER("Slower", "Ctrl+U Ctrl+["),
        FASTER("Faster", "Ctrl+I Ctrl+]");

        final String label;
        final String hint;
        private final String shortcuts;

        Action(String label, String shortcuts) {
            this.label = label;
            this.shortcuts = shortcuts;
            hint = label + " (" + Shortcuts.describe(Shortcut.parse(shortcuts().get(0))) + ")";
        }

        List<String> shortcuts() {
            return List.of(shortcuts.split(" ", -1));
        }
    }

    static final List<Double> SPEEDS = List.of(0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0);

    private static final int MAX_JUMP_LENGTH = 1_000_000;

    private final Ui ui;
    private final SimulationClock clock;
    private int jump = 60;

    ClockCommands(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
    }

    /** The commands for the Tools menu. They are left out until the program uses the clock. */
    List<Command> all() {
        Stream<Command> settings = Stream.of(
                Command.of(
                        "Jump length...", () -> ui.popup.open(new NumberPrompt(ui, "Steps in a jump", this::setJump))),
                Command.of("Pause on an exception", () -> clock.pauseOnException(!clock.pausesOnException()))
                        .tickedWhen(clock::pausesOnException));
        return Stream.concat(Stream.of(Action.values()).map(this::commandFor), settings)
                .map(command -> command.shownWhen(clock::isDriven))
                .toList();
    }

    private Command commandFor(Action action) {
        Command command = Command.of(action.label, () -> run(action)).enabledWhen(() -> isPossible(action));
        for (String shortcut : action.shortcuts()) {
            command = command.shortcut(shortcut);
        }
        return action == Action.PAUSE ? command : command.repeating();
    }

    /** The number of steps in a jump. */
    int jump() {
        return jump;
    }

    void setJump(String typed) {
        try {
            setJump(NumberText.parse(typed).doubleValue());
        } catch (Refusal refusal) {
            ui.notice("The jump stays as it was: " + refusal.reason());
        }
    }

    /** Sets the jump to so many steps more than the typed number, and returns its text; null if that is no number. */
    @Nullable
    String incrementJump(String typed, int count) {
        try {
            setJump(Math.max(1, Math.min(NumberText.parse(typed).doubleValue() + count, MAX_JUMP_LENGTH)));
            return Integer.toString(jump);
        } catch (Refusal notAJump) {
            return null;
        }
    }

    private void setJump(double steps) {
        if (!(steps >= 1 && steps <= MAX_JUMP_LENGTH && steps == Math.rint(steps))) {
            throw new Refusal("a jump is a whole number of steps from 1 to " + MAX_JUMP_LENGTH);
        }
        jump = (int) steps;
    }

    boolean isPossible(Action action) {
        return (action != Action.STEP_BACK && action != Action.JUMP_BACK)
                || clock.timeline().isRecorded();
    }

    /** Runs an action once the frame has been drawn. */
    void ask(Action action) {
        ui.later(() -> run(action));
    }

    private void run(Action action) {
        double speed = clock.speed();
        switch (action) {
            case PAUSE -> togglePause();
            case STEP -> clock.step(1);
            case JUMP -> clock.step(jump);
            case STEP_BACK -> clock.rewind(1).shortfall().ifPresent(ui::notice);
            case JUMP_BACK -> clock.rewind(jump).shortfall().ifPresent(ui::notice);
            case SLOWER ->
                SPEEDS.stream()
                        .filter(each -> each < speed)
                        .max(Double::compare)
                        .ifPresent(clock::speed);
            case FASTER ->
                SPEEDS.stream().filter(each -> each > speed).findFirst().ifPresent(clock::speed);
        }
    }

    private void togglePause() {
        if (clock.isStopped()) {
            clock.resume();
        } else {
            clock.pause();
        }
    }
}
