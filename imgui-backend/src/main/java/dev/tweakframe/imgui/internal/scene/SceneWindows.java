package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Ui;
import imgui.ImGui;
import imgui.flag.ImGuiHoveredFlags;
import imgui.flag.ImGuiStyleVar;
import imgui.flag.ImGuiWindowFlags;
import java.util.ArrayList;
import java.util.List;

/**
 * The invisible ImGui windows that lie behind all dialogs: the canvas that the scene tools draw on, and small ones that
 * cover a handle.
 *
 * <p>Every kind of host decides whose a click is by asking whether an ImGui window is under the pointer. So where the
 * scene tools want the mouse, they put a window. ImGuizmo's own way, a flag that it sets while the pointer is over a
 * handle, comes a frame late: a press that follows a move within one frame would reach the game too.
 */
final class SceneWindows {
    private static final int FLAGS = ImGuiWindowFlags.NoDecoration
            | ImGuiWindowFlags.NoBackground
            | ImGuiWindowFlags.NoMove
            | ImGuiWindowFlags.NoNav
            | ImGuiWindowFlags.NoDocking
            | ImGuiWindowFlags.NoSavedSettings
            | ImGuiWindowFlags.NoScrollWithMouse
            | ImGuiWindowFlags.NoFocusOnAppearing
            | ImGuiWindowFlags.NoBringToFrontOnFocus;

    private final Ui ui;
    private final List<String> names = new ArrayList<>();

    SceneWindows(Ui ui) {
        this.ui = ui;
    }

    /** Begins the canvas, and tells whether the pointer is over it. End it with {@code ImGui.end()}. */
    boolean beginCanvas(float x, float y, float width, float height, boolean takesMouse) {
        begin("###tweakframe scene", x, y, width, height, takesMouse ? FLAGS : FLAGS | ImGuiWindowFlags.NoInputs);
        ui.enterWindow("scene");
        return takesMouse && isHovered();
    }

    /** Takes the mouse in a rectangle. Returns the address of that window's draw list if it is hovered, or else 0. */
    long cover(int index, float x, float y, float width, float height) {
        while (names.size() <= index) {
            names.add("###tweakframe handle " + names.size());
        }
        begin(names.get(index), x, y, width, height, FLAGS);
        long drawList = 0;
        if (isHovered()) {
            ui.painter.enterWindow();
            drawList = ui.painter.list().ptr;
        }
        ImGui.end();
        return drawList;
    }

    private static void begin(String name, float x, float y, float width, float height, int flags) {
        ImGui.setNextWindowViewport(ImGui.getMainViewport().getID());
        ImGui.setNextWindowPos(x, y);
        ImGui.setNextWindowSize(Math.max(1, width), Math.max(1, height));
        ImGui.pushStyleVar(ImGuiStyleVar.WindowMinSize, 1, 1);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowPadding, 0, 0);
        ImGui.pushStyleVar(ImGuiStyleVar.WindowBorderSize, 0);
        ImGui.begin(name, flags);
        ImGui.popStyleVar(3);
    }

    private static boolean isHovered() {
        return ImGui.isWindowHovered(ImGuiHoveredFlags.AllowWhenBlockedByActiveItem);
    }
}
