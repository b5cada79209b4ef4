package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.command.CommandDefinition;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.TextPainter;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.menu.design.Shortcut;
import dev.tweakframe.internal.text.Texts;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Puts commands into the Tools menu and the palette, and runs them when their shortcuts are pressed. */
public final class ToolCommands implements OverlayPart {
    private final Ui ui;
    private final List<Item> items;

    public ToolCommands(Ui ui, List<Command> commands) {
        this.ui = ui;
        items = commands.stream()
                .map(command -> new Item(Handles.open(command)))
                .toList();
    }

    @Override
    public void draw() {
        for (int i = 0; i < items.size(); i++) {
            items.get(i).update();
        }
    }

    @Override
    public void menu() {
        for (int i = 0; i < items.size(); i++) {
            items.get(i).drawMenuItem();
        }
    }

    /** One command, with the strings that ImGui is given for it. */
    private final class Item {
        private final CommandDefinition command;
        private final String imGuiLabel;
        private final String shortcutText;
        private final String faultSource;
        private final Runnable guardedAction;
        private boolean inPalette;

        Item(CommandDefinition command) {
            this.command = command;
            imGuiLabel = TextPainter.label(command.label(), "tweakframe command " + Ui.newId());
            shortcutText = command.shortcuts().isEmpty()
                    ? ""
                    : Shortcuts.describe(command.shortcuts().get(0));
            faultSource = "The command " + Texts.quote(command.label());
            guardedAction = () -> ui.workspace().faults().guard(faultSource, command.action());
        }

        void update() {
            boolean available = holds(command.shown()) && holds(command.enabled());
            if (available && !inPalette) {
                ui.commands.put(command.label(), guardedAction);
            } else if (!available && inPalette) {
                ui.commands.remove(command.label(), guardedAction);
            }
            inPalette = available;
            for (int i = 0; available && i < command.shortcuts().size(); i++) {
                Shortcut shortcut = command.shortcuts().get(i);
                if (command.repeats() ? ui.keys.repeated(shortcut) : ui.keys.pressed(shortcut)) {
                    ui.later(guardedAction);
                }
            }
        }

        void drawMenuItem() {
            if (holds(command.shown())
                    && ui.menuItem(
                            command.label(),
                            imGuiLabel,
                            shortcutText,
                            holds(command.ticked()),
                            holds(command.enabled()))) {
                ui.later(guardedAction);
            }
        }

        /** A condition is the program's code. One that throws counts as false. */
        private boolean holds(BooleanSupplier condition) {
            try {
                return condition.getAsBoolean();
            } catch (Throwable fault) {
                ui.workspace().faults().report(faultSource, fault);
                return false;
            }
        }
    }
}
