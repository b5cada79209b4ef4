package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.input.WindowInput;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import java.util.List;

/** The items of the Tools menu that are about working without a mouse. */
public final class InputCommands {
    private InputCommands() {}

    public static OverlayPart of(Ui ui, Input input) {
        Command gamepad = Command.of("Use a gamepad", () -> toggleGamepad(ui, input))
                .tickedWhen(input::usesGamepad)
                .shownWhen(() -> input instanceof WindowInput); // A guest leaves input to the program.
        return new ToolCommands(ui, List.of(gamepad));
    }

    private static void toggleGamepad(Ui ui, Input input) {
        input.useGamepad(!input.usesGamepad());
        if (input.usesGamepad()) {
            ui.notice("The pad's Back button moves the focus between the game and the overlay.");
        }
    }
}
