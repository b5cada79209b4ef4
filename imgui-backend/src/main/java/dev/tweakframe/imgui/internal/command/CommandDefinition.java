package dev.tweakframe.imgui.internal.command;

import dev.tweakframe.internal.menu.design.Shortcut;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** The content of a public {@code Command}. */
public record CommandDefinition(
        String label,
        Runnable action,
        List<Shortcut> shortcuts,
        boolean repeats,
        BooleanSupplier enabled,
        BooleanSupplier shown,
        BooleanSupplier ticked) {

    public static CommandDefinition of(String label, Runnable action) {
        Objects.requireNonNull(label, "label");
        Objects.requireNonNull(action, "action");
        return new CommandDefinition(label, action, List.of(), false, () -> true, () -> true, () -> false);
    }

    public CommandDefinition withShortcut(Shortcut shortcut) {
        List<Shortcut> all =
                Stream.concat(shortcuts.stream(), Stream.of(shortcut)).toList();
        return new CommandDefinition(label, action, all, repeats, enabled, shown, ticked);
    }

    public CommandDefinition repeating() {
        return new CommandDefinition(label, action, shortcuts, true, enabled, shown, ticked);
    }

    public CommandDefinition enabledWhen(BooleanSupplier condition) {
        return new CommandDefinition(label, action, shortcuts, repeats, condition, shown, ticked);
    }

    public CommandDefinition shownWhen(BooleanSupplier condition) {
        return new CommandDefinition(label, action, shortcuts, repeats, enabled, condition, ticked);
    }

    public CommandDefinition tickedWhen(BooleanSupplier condition) {
        return new CommandDefinition(label, action, shortcuts, repeats, enabled, shown, condition);
    }
}
