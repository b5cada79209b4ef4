package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.kit.Ui;
import dev.tweakframe.imgui.internal.view.Tool;

/** The transport bar, the plots and the frame statistics. */
public final class ClockTool implements Tool {
    private final Ui ui;

    public ClockTool(Ui ui) {
        this.ui = ui;
    }

    /** Hears how long each {@code render()} took, hidden or not. */
    public void rendered(long nanos) {}

    @Override
    public void draw() {}

    @Override
    public void menu() {
        if (ui.menuItem("Pause", true)) {
            ui.later(ui.workspace().clock()::pause);
        }
    }
}
