package dev.tweakframe.imgui.tool;

import dev.tweakframe.imgui.internal.command.CommandDefinition;
import dev.tweakframe.internal.handle.Handle;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.menu.design.Shortcut;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/**
 * An action in the Tools menu and the palette. It runs after the frame is drawn, and an exception from it is shown in
 * the overlay. A command is immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Command.of("Spawn a wave", world::spawnWave).shortcut("Ctrl+W").enabledWhen(world::isRunning);
 * }</pre>
 */
@SuppressWarnings("exports") // the superclass has no members for the program
public final class Command extends Handle<CommandDefinition> {
    private Command(CommandDefinition definition) {
        super(definition);
    }

    /** {@return a command with a label, which is literal text} */
    public static Command of(String label, Runnable action) {
        return new Command(CommandDefinition.of(label, action));
    }

    /**
     * {@return this command with one more keyboard shortcut, such as {@code "Ctrl+Shift+S"}} The menu shows the first.
     * Ctrl is Cmd on macOS.
     *
     * @throws IllegalArgumentException if it names no key
     */
    public Command shortcut(String shortcut) {
        return new Command(Handles.open(this).withShortcut(Shortcut.parse(shortcut)));
    }

    /** {@return this command, run again and again while its shortcut is held} */
    public Command repeating() {
        return new Command(Handles.open(this).repeating());
    }

    /** {@return this command, greyed out while the condition is false} Its shortcuts then go to the game. */
    public Command enabledWhen(BooleanSupplier condition) {
        return new Command(Handles.open(this).enabledWhen(Objects.requireNonNull(condition, "condition")));
    }

    /** {@return this command, left out while the condition is false} */
    public Command shownWhen(BooleanSupplier condition) {
        return new Command(Handles.open(this).shownWhen(Objects.requireNonNull(condition, "condition")));
    }

    /** {@return this command, with a tick while the condition is true} */
    public Command tickedWhen(BooleanSupplier condition) {
        return new Command(Handles.open(this).tickedWhen(Objects.requireNonNull(condition, "condition")));
    }
}
