package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.text.NumberText;
import java.util.List;

/** What the user can tell the clock, with its shortcuts and its items in the Tools menu. */
final class ClockCommands {
    // All with Ctrl, since a game has a use for every plain key, and for Ctrl+Space too.
    enum Command {
        PAUSE("Pause or resume", "Ctrl+K"),
        STEP("Step", "Ctrl+."),
        JUMP("Jump ahead", "Ctrl+Shift+."),
        STEP_BACK("Step back", "Ctrl+,"),
        JUMP_BACK("Jump back", "Ctrl+Shift+,"),
        SLOWER("Slower", "Ctrl+["),
        FASTER("Faster", "Ctrl+]");

        static final List<Command> ALL = List.of(values());

        final String label;
        final String keys;
        final String hint;

        @SuppressWarnings("ImmutableEnumChecker") // a record of a string and flags
        final Shortcut shortcut;

        Command(String label, String chord) {
            this.label = label;
            shortcut = Shortcut.parse(chord);
            keys = Shortcuts.describe(shortcut);
            hint = label + " (" + keys + ")";
        }
    }

    static final List<Double> SPEEDS = List.of(0.01, 0.02, 0.05, 0.1, 0.25, 0.5, 1.0, 2.0, 5.0, 10.0);

    private static final int MAX_JUMP_LENGTH = 1_000_000;

    private final Ui ui;
    private final SimulationClock clock;
    private int jump = 60;
    private boolean offered;

    ClockCommands(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
    }

    /** The number of steps in a jump. */
    int jump() {
        return jump;
    }

    void jump(String typed) {
        try {
            double steps = NumberText.parse(typed).doubleValue();
            if (!(steps >= 1 && steps <= MAX_JUMP_LENGTH && steps == Math.rint(steps))) {
                throw new Refusal("a jump is a whole number of steps from 1 to " + MAX_JUMP_LENGTH);
            }
            jump = (int) steps;
        } catch (Refusal refusal) {
            ui.notice("The jump stays as it was: " + refusal.reason());
        }
    }

    boolean isPossible(Command command) {
        return (command != Command.STEP_BACK && command != Command.JUMP_BACK)
                || clock.timeline().isRecorded();
    }

    /** Answers the shortcuts. The palette has the commands from the first call on. */
    void listen() {
        if (!offered) {
            offered = true;
            Command.ALL.forEach(command -> ui.commands.put(command.label, () -> run(command)));
        }
        for (int i = 0; i < Command.ALL.size(); i++) {
            Command command = Command.ALL.get(i);
            if (isPossible(command)
                    && (command == Command.PAUSE
                            ? ui.keys.pressed(command.shortcut)
                            : ui.keys.repeated(command.shortcut))) {
                ask(command);
            }
        }
    }

    void menuItems() {
        for (Command command : Command.ALL) {
            if (ui.menuItem(command.label, command.label, command.keys, false, isPossible(command))) {
                ask(command);
            }
        }
    }

    void ask(Command command) {
        ui.later(() -> run(command));
    }

    private void run(Command command) {
        double speed = clock.speed();
        switch (command) {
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
