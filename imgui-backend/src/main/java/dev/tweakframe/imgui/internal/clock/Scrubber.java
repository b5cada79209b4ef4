package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.rewind.Recorder;

/** A slider over the recorded steps. */
final class Scrubber {
    private final Ui ui;
    private final SimulationClock clock;
    private final int id = Ui.newId();

    private boolean dragging;
    private long stepBeforeDrag;

    Scrubber(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
    }

    void draw(Recorder recorder, float x, float y, float width) {
        long oldest = recorder.oldest();
        long steps = Math.max(0, recorder.newest() - oldest);
        long at = clock.timeline().requestedPosition();
        float radius = ui.theme.px(6);
        float left = x + radius;
        float length = width - 2 * radius;

        Painter.MouseState mouse = ui.painter.mouseArea(id, x, y, width, ui.theme.frame());
        if (mouse == Painter.MouseState.PRESS) {
            stepBeforeDrag = at;
        } else if (dragging && ui.painter.wasDragCancelled()) {
            ui.later(() -> clock.seek(stepBeforeDrag));
        }
        dragging = mouse == Painter.MouseState.PRESS || mouse == Painter.MouseState.HOLD;
        if (dragging) {
            long wanted = oldest + Math.round(share((ui.mouseX() - left) / length) * steps);
            // A drag into the unsafe steps is told once why it stops, and not in every frame.
            boolean toldWhy = mouse == Painter.MouseState.HOLD && wanted < at && at == recorder.oldestSafe();
            if ((wanted != at && !toldWhy) || !clock.isStopped()) {
                ui.later(() -> clock.seek(wanted));
            }
        } else if (mouse == Painter.MouseState.HOVER) {
            ui.tooltip("Drag through the recorded steps");
        }

        int sideways = ui.focus.takeSideways(id);
        if (sideways != 0) {
            ui.later(() -> clock.seek(at + sideways));
        }
        float middle = y + ui.theme.frame() / 2;
        float thickness = ui.theme.px(4);
        float done = length * (steps == 0 ? 1 : (float) share((at - oldest) / (double) steps));
        ui.painter.fill(left, middle - thickness / 2, length, thickness, Theme.BUTTON);
        ui.painter.fill(left, middle - thickness / 2, done, thickness, Theme.ACCENT_DEEP);
        if (recorder.oldestSafe() > oldest && steps > 0) {
            // The steps that it is not safe to go back to.
            float unsafe = length * (float) share((recorder.oldestSafe() - oldest) / (double) steps);
            ui.painter.fill(left, middle - thickness / 2, unsafe, thickness, Theme.BAND);
        }
        ui.painter.dot(left + done, middle, radius, mouse.isHot() ? Theme.TEXT : Theme.ACCENT);
    }

    private static double share(double part) {
        return Math.max(0, Math.min(part, 1));
    }
}
