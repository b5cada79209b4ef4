package example;

import dev.tweakframe.CustomControl;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiCol;

/** The manual's example of a control. */
final class Knob implements CustomControl<Float> {
    @Override
    public int rows() {
        return 2;
    }

    @Override
    public void draw(Area<Float> area) {
        float radius = area.height() / 2;
        float x = area.x() + radius;
        float y = area.y() + radius;

        ImGui.invisibleButton("knob", 2 * radius, 2 * radius);
        if (ImGui.isItemActive()) {
            area.edit((float) Math.atan2(y - ImGui.getMousePosY(), ImGui.getMousePosX() - x));
        }

        float tipX = x + radius * (float) Math.cos(area.value());
        float tipY = y - radius * (float) Math.sin(area.value());
        ImDrawList list = ImGui.getWindowDrawList();
        list.addCircleFilled(x, y, radius, ImGui.getColorU32(ImGuiCol.FrameBg));
        list.addLine(x, y, tipX, tipY, ImGui.getColorU32(ImGuiCol.CheckMark), 2);
    }
}
