package dev.tweakframe.imgui.internal.tuning;

import dev.tweakframe.imgui.internal.view.OverlayPart;
import dev.tweakframe.imgui.internal.widget.Shortcuts;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.menu.design.Shortcut;

/** Opens the palette. It is no {@code Command}, since those run after the frame and the first letters would be lost. */
final class PaletteOpener implements OverlayPart {
    private static final Shortcut FIND = Shortcut.parse("Ctrl+P");

    private final Ui ui;

    PaletteOpener(Ui ui) {
        this.ui = ui;
    }

    @Override
    public void menu() {
        if (ui.menuItem("Find...", "Find...", Shortcuts.describe(FIND), false, true)) {
            Palette.open(ui);
        }
    }

    @Override
    public void draw() {
        if (ui.keys.pressed(FIND)) {
            Palette.open(ui);
        }
    }
}
