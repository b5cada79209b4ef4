package dev.tweakframe.imgui.internal.view;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.internal.widget.WindowPlacer;
import imgui.ImGui;
import imgui.flag.ImGuiCol;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiWindowFlags;
import java.util.List;

/** Short messages at the bottom of the screen. They take no input, and disappear after a few seconds. */
final class NoticeView {
    private static final float SECONDS = 5;
    private static final int FLAGS = ImGuiWindowFlags.NoDecoration
            | ImGuiWindowFlags.NoInputs
            | ImGuiWindowFlags.AlwaysAutoResize
            | ImGuiWindowFlags.NoFocusOnAppearing
            | ImGuiWindowFlags.NoSavedSettings
            | ImGuiWindowFlags.NoDocking;

    private final Ui ui;
    private List<String> shown = List.of();
    private float age;

    NoticeView(Ui ui) {
        this.ui = ui;
    }

    @SuppressWarnings("ReferenceEquality") // the list is replaced when it changes
    void draw() {
        List<String> notices = ui.workspace().boxes().notices();
        age = notices == shown ? age + ui.seconds() : 0;
        shown = notices;
        if (notices.isEmpty()) {
            return;
        }
        if (age > SECONDS) {
            ui.workspace().boxes().clearNotices();
        }
        WindowPlacer placer = ui.placer;
        ImGui.setNextWindowPos(
                (placer.left() + placer.right()) / 2, placer.bottom() - 3 * ui.theme.line(), ImGuiCond.Always, 0.5f, 1);
        ImGui.pushStyleColor(ImGuiCol.Border, Theme.ACCENT);
        boolean open = ImGui.begin("###tweakframe notices", FLAGS);
        ImGui.popStyleColor();
        if (open) {
            ui.enterWindow("notices");
            if (age == 0) {
                ui.bringToFront();
            }
            for (int i = 0; i < notices.size(); i++) {
                ui.text.paragraph(
                        notices.get(i),
                        Math.min(ui.theme.px(520), placer.right() - placer.left() - ui.theme.px(40)),
                        Theme.TEXT);
            }
        }
        ImGui.end();
    }
}
