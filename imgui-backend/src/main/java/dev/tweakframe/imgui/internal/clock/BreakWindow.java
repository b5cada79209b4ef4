package dev.tweakframe.imgui.internal.clock;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.Window;
import dev.tweakframe.internal.clock.SimulationClock;
import dev.tweakframe.internal.watch.BreakHit;
import imgui.ImGui;
import org.jspecify.annotations.Nullable;

/** Says which value paused the clock, for as long as it stays paused at that step. */
final class BreakWindow {
    private static final System.Logger LOG = System.getLogger("dev.tweakframe");

    private final Ui ui;
    private final SimulationClock clock;
    private final Window window;
    private final int id = Ui.newId();
    private final Runnable content = this::content;
    private @Nullable BreakHit hit;
    private String heading = "";
    private String text = "";
    private boolean dismissed;
    private boolean drawn;

    BreakWindow(Ui ui, SimulationClock clock) {
        this.ui = ui;
        this.clock = clock;
        window = new Window(ui, Window.Kind.BOX, null);
    }

    /** With the overlay hidden, the simulation would seem to hang. */
    void logIfUnseen() {
        if (!drawn && takeNewHit()) {
            LOG.log(System.Logger.Level.WARNING, heading + " " + text + ". Show the overlay to go on.");
        }
        drawn = false;
    }

    @SuppressWarnings("ReferenceEquality") // the same break can fire again at the same step
    private boolean takeNewHit() {
        BreakHit latest = clock.hit();
        if (latest == hit) {
            return false;
        }
        hit = latest;
        dismissed = false;
        if (latest == null) {
            return false;
        }
        text = latest.describe();
        heading = clock.isDriven()
                ? "Paused at step " + latest.tick() + "."
                : "The plots stopped at frame " + latest.tick() + ". The program does not use the clock, and runs on.";
        return true;
    }

    void draw() {
        drawn = true;
        takeNewHit();
        if (hit == null || dismissed || hit.tick() != clock.now()) {
            return;
        }
        float width = ui.theme.px(360);
        float paragraphs = ui.text.paragraphHeight(text, width) + ui.text.paragraphHeight(heading, width);
        window.draw("Break", width, paragraphs + 2 * ui.theme.padding() + ui.theme.frame(), content);
        dismissed = window.wasClosed();
        if (dismissed && !clock.isDriven()) {
            ui.later(clock::resume); // There is no other Resume.
        }
    }

    private void content() {
        BreakHit shown = hit;
        float x = window.left();
        float width = window.innerWidth();
        ImGui.setCursorScreenPos(x, window.top());
        ui.text.paragraph(text, width, Theme.TEXT);
        ui.text.paragraph(heading, width, Theme.DIM);

        float y = window.top() + window.innerHeight() - ui.theme.frame();
        float resume = ui.painter.buttonWidth("Resume");
        if (ui.painter.button(Ui.partOf(id, 0), "Resume", x, y, resume, Theme.ACCENT_DEEP, true)) {
            ui.later(clock::resume);
        }
        if (shown != null) {
            String label = "Remove break";
            boolean armed = shown.watched().breaks().contains(shown.cause());
            x += resume + ui.theme.gap();
            if (ui.painter.button(Ui.partOf(id, 1), label, x, y, ui.painter.buttonWidth(label), Theme.BUTTON, armed)) {
                ui.later(() -> shown.watched().remove(shown.cause()));
            }
        }
    }
}
