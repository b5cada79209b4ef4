package dev.tweakframe.imgui.internal.curve;

import dev.tweakframe.CustomControl;
import dev.tweakframe.curve.Curve;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.internal.text.NumberText;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import java.util.stream.IntStream;

/** Edits the curve of one row. Drag a point to move it, click elsewhere to add one, and double-click one to remove it. */
final class CurveControl implements CustomControl<Curve> {
    private static final int SEGMENTS = 48;
    private static final int NONE = -1;

    private final WindowDrawList drawList = new WindowDrawList();

    private int dragged = NONE;
    private float grabX;
    private float grabY;

    // The plot on the screen, and the part of the plane that it shows. That part stands still during a drag.
    private float left;
    private float top;
    private float width;
    private float height;
    private float minX;
    private float maxX;
    private float minY;
    private float maxY;

    /** The highest value, as text. It tells the scale, since the plot always fills its area. */
    private String topLabel = "";

    private float labelledMaxY = Float.NaN;

    @Override
    public int rows() {
        return 4;
    }

    @Override
    public void draw(Area<Curve> area) {
        Curve curve = area.value();
        float margin = ImGui.getFontSize() / 2f;
        left = area.x() + margin;
        top = area.y() + margin;
        width = Math.max(1, area.width() - 2 * margin);
        height = Math.max(1, area.height() - 2 * margin);
        ImGui.invisibleButton("##curve", Math.max(1, area.width()), area.height());
        if (!ImGui.isItemActive()) {
            dragged = NONE;
            fit(curve);
        }
        int hot = dragged != NONE ? dragged : ImGui.isItemHovered() ? pointUnderMouse(curve, margin) : NONE;
        if (ImGui.isItemActivated()) {
            press(area, curve, hot);
        } else if (dragged != NONE && dragged < curve.size() && ImGui.isMouseDragging(ImGuiMouseButton.Left, 2)) {
            drag(area, curve);
        }
        paint(area, curve, hot < curve.size() ? hot : NONE);
        if (ImGui.isItemHovered() || dragged != NONE) {
            ImGui.beginTooltip();
            ImGui.textUnformatted(
                    hot == NONE || hot >= curve.size()
                            ? "Click to add a point"
                            : curve.x(hot) + ", " + curve.y(hot) + (dragged == NONE ? "\nDouble-click to remove" : ""));
            ImGui.endTooltip();
        }
    }

    private void fit(Curve curve) {
        minX = Math.min(0, curve.x(0));
        maxX = curve.x(curve.size() - 1);
        minY = 0;
        maxY = 0;
        for (int i = 0; i < curve.size(); i++) {
            minY = Math.min(minY, curve.y(i));
            maxY = Math.max(maxY, curve.y(i));
        }
        maxX = maxX > minX ? maxX : minX + 1;
        maxY = maxY > minY ? maxY : minY + 1;
    }

    private int pointUnderMouse(Curve curve, float reach) {
        int nearest = NONE;
        double least = reach;
        for (int i = 0; i < curve.size(); i++) {
            double distance =
                    Math.hypot(screenX(curve.x(i)) - ImGui.getMousePosX(), screenY(curve.y(i)) - ImGui.getMousePosY());
            if (distance <= least) {
                least = distance;
                nearest = i;
            }
        }
        return nearest;
    }

    private void press(Area<Curve> area, Curve curve, int point) {
        grabX = point == NONE ? 0 : screenX(curve.x(point)) - ImGui.getMousePosX();
        grabY = point == NONE ? 0 : screenY(curve.y(point)) - ImGui.getMousePosY();
        if (point != NONE && curve.size() > 1 && ImGui.isMouseDoubleClicked(ImGuiMouseButton.Left)) {
            area.edit(spliced(curve, point, 1));
        } else if (point != NONE) {
            dragged = point;
        } else if (curve.size() < KeyframeEdits.MAX_KEYFRAMES) {
            float x = mouseX();
            dragged = (int) IntStream.range(0, curve.size())
                    .filter(i -> curve.x(i) <= x)
                    .count();
            area.edit(spliced(curve, dragged, 0, x, mouseY()));
        }
    }

    private void drag(Area<Curve> area, Curve curve) {
        float low = dragged > 0 ? curve.x(dragged - 1) : -Float.MAX_VALUE;
        float high = dragged < curve.size() - 1 ? curve.x(dragged + 1) : Float.MAX_VALUE;
        float x = KeyframeEdits.clamp(mouseX(), low, high);
        if (ImGui.isMousePosValid() && (x != curve.x(dragged) || mouseY() != curve.y(dragged))) {
            area.edit(spliced(curve, dragged, 1, x, mouseY()));
        }
    }

    private static Curve spliced(Curve curve, int index, int removed, float... inserted) {
        float[] numbers = new float[2 * curve.size()];
        for (int i = 0; i < curve.size(); i++) {
            numbers[2 * i] = curve.x(i);
            numbers[2 * i + 1] = curve.y(i);
        }
        return Curve.of(KeyframeEdits.splice(numbers, 2, index, removed, inserted));
    }

    private void paint(Area<Curve> area, Curve curve, int hot) {
        ImDrawList list = drawList.current();
        float right = area.x() + area.width();
        float bottom = area.y() + area.height();
        float scale = ImGui.getFontSize() / 15f;
        int color = area.isEditable() ? Theme.ACCENT : Theme.DIM;
        list.pushClipRect(area.x(), area.y(), right, bottom, true);
        list.addRectFilled(area.x(), area.y(), right, bottom, area.isEditable() ? Theme.FRAME : Theme.BAND);
        list.addRectFilled(area.x(), screenY(0), right, screenY(0) + 1, Theme.BUTTON_HOT);
        list.addRectFilled(screenX(0), area.y(), screenX(0) + 1, bottom, Theme.BUTTON_HOT);
        for (int i = 0; i < SEGMENTS; i++) {
            float from = minX + (maxX - minX) * i / SEGMENTS;
            float to = minX + (maxX - minX) * (i + 1) / SEGMENTS;
            list.addLine(
                    screenX(from), screenY(curve.at(from)), screenX(to), screenY(curve.at(to)), color, 1.5f * scale);
        }
        for (int i = 0; i < curve.size(); i++) {
            list.addCircleFilled(
                    screenX(curve.x(i)),
                    screenY(curve.y(i)),
                    (i == hot ? 5 : 3.5f) * scale,
                    i == hot ? Theme.TEXT : color);
        }
        if (labelledMaxY != maxY) {
            labelledMaxY = maxY;
            topLabel = NumberText.exact(maxY);
        }
        list.addText(screenX(0) + 4 * scale, area.y() + scale, Theme.DIM, topLabel);
        list.popClipRect();
    }

    private float screenX(float x) {
        return left + (x - minX) / (maxX - minX) * width;
    }

    private float screenY(float y) {
        return top + (maxY - y) / (maxY - minY) * height;
    }

    private float mouseX() {
        return KeyframeEdits.rounded(minX + (ImGui.getMousePosX() + grabX - left) / width * (maxX - minX), maxX - minX);
    }

    private float mouseY() {
        return KeyframeEdits.rounded(maxY - (ImGui.getMousePosY() + grabY - top) / height * (maxY - minY), maxY - minY);
    }
}
