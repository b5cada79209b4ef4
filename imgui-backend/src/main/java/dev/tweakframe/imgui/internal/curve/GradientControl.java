package dev.tweakframe.imgui.internal.curve;

import dev.tweakframe.CustomControl;
import dev.tweakframe.curve.Gradient;
import dev.tweakframe.imgui.internal.widget.Theme;
import imgui.ImDrawList;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiMouseButton;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Edits the gradient of one row. Drag a stop to move it, click elsewhere to add one, and double-click one to remove it.
 * The line below the bar has the colour of the stop that was clicked last.
 */
final class GradientControl implements CustomControl<Gradient> {
    private static final int STRIDE = 5;
    private static final int NONE = -1;
    private static final int COLOR_FLAGS = ImGuiColorEditFlags.NoLabel
            | ImGuiColorEditFlags.NoOptions
            | ImGuiColorEditFlags.NoDragDrop
            | ImGuiColorEditFlags.Float
            | ImGuiColorEditFlags.HDR
            | ImGuiColorEditFlags.AlphaBar
            | ImGuiColorEditFlags.AlphaPreviewHalf;

    private final WindowDrawList drawList = new WindowDrawList();

    private final float[] color = new float[4];
    private int selected;
    private boolean dragging;
    private float left;
    private float width;
    private float radius;

    @Override
    public int rows() {
        return 2;
    }

    @Override
    public void draw(Area<Gradient> area) {
        Gradient gradient = area.value();
        float barHeight = ImGui.getFrameHeight();
        radius = Math.round(barHeight / 4);
        left = area.x() + radius;
        width = Math.max(1, area.width() - 2 * radius);
        ImGui.invisibleButton("##gradient", Math.max(1, area.width()), barHeight);
        dragging &= ImGui.isItemActive();
        if (ImGui.isItemActivated()) {
            press(area, gradient);
        } else if (dragging && selected < gradient.size() && ImGui.isMouseDragging(ImGuiMouseButton.Left, 2)) {
            drag(area, gradient);
        }
        int shown = Math.min(selected, gradient.size() - 1);
        paint(area, gradient, shown, barHeight);

        for (int channel = 0; channel < color.length; channel++) {
            color[channel] = gradient.channel(shown, channel);
        }
        ImGui.setCursorScreenPos(area.x(), area.y() + area.height() - barHeight);
        ImGui.setNextItemWidth(area.width());
        // ImGui's picker would clamp a colour that is brighter than white.
        boolean hdr = Math.max(color[0], Math.max(color[1], color[2])) > 1;
        if (ImGui.colorEdit4("##color", color, COLOR_FLAGS | (hdr ? ImGuiColorEditFlags.NoPicker : 0))) {
            area.edit(spliced(gradient, shown, 1, gradient.position(shown), color[0], color[1], color[2], color[3]));
        }
    }

    private void press(Area<Gradient> area, Gradient gradient) {
        int stop = IntStream.range(0, gradient.size())
                .boxed()
                .filter(i -> distanceToMouse(gradient, i) <= radius + 1)
                .min(Comparator.comparingDouble(i -> distanceToMouse(gradient, i)))
                .orElse(NONE);
        if (stop != NONE && gradient.size() > 1 && ImGui.isMouseDoubleClicked(ImGuiMouseButton.Left)) {
            selected = Math.max(0, stop - 1);
            area.edit(spliced(gradient, stop, 1));
        } else if (stop != NONE) {
            selected = stop;
            dragging = true;
        } else if (gradient.size() < KeyframeEdits.MAX_KEYFRAMES) {
            float at = mousePosition();
            selected = (int) IntStream.range(0, gradient.size())
                    .filter(i -> gradient.position(i) <= at)
                    .count();
            dragging = true;
            area.edit(spliced(
                    gradient,
                    selected,
                    0,
                    at,
                    tidy(gradient.red(at)),
                    tidy(gradient.green(at)),
                    tidy(gradient.blue(at)),
                    tidy(gradient.alpha(at))));
        }
    }

    private void drag(Area<Gradient> area, Gradient gradient) {
        float low = selected > 0 ? gradient.position(selected - 1) : -Float.MAX_VALUE;
        float high = selected < gradient.size() - 1 ? gradient.position(selected + 1) : Float.MAX_VALUE;
        float at = KeyframeEdits.clamp(mousePosition(), low, high);
        if (ImGui.isMousePosValid() && at != gradient.position(selected)) {
            float[] numbers = numbersOf(gradient);
            numbers[selected * STRIDE] = at;
            area.edit(Gradient.of(numbers));
        }
    }

    private static Gradient spliced(Gradient gradient, int index, int removed, float... inserted) {
        return Gradient.of(KeyframeEdits.splice(numbersOf(gradient), STRIDE, index, removed, inserted));
    }

    private static float[] numbersOf(Gradient gradient) {
        float[] numbers = new float[STRIDE * gradient.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = i % STRIDE == 0 ? gradient.position(i / STRIDE) : gradient.channel(i / STRIDE, i % STRIDE - 1);
        }
        return numbers;
    }

    private void paint(Area<Gradient> area, Gradient gradient, int shown, float height) {
        ImDrawList list = drawList.current();
        float top = area.y();
        list.addRectFilled(area.x(), top, area.x() + area.width(), top + height, Theme.FRAME);
        int last = gradient.size() - 1;
        for (int i = -1; i <= last; i++) {
            int from = colorOf(gradient, Math.max(0, i));
            int to = colorOf(gradient, Math.min(i + 1, last));
            float start = i < 0 ? area.x() : screenX(gradient, i);
            float end = i == last ? area.x() + area.width() : screenX(gradient, i + 1);
            list.addRectFilledMultiColor(start, top, end, top + height, from, to, to, from);
        }
        for (int i = 0; i <= last; i++) {
            float x = screenX(gradient, i);
            list.addCircleFilled(x, top + height / 2, radius + 1, Theme.BAR);
            list.addCircleFilled(
                    x, top + height / 2, radius, i == shown && area.isEditable() ? Theme.ACCENT : Theme.TEXT);
            list.addCircleFilled(x, top + height / 2, radius * 0.55f, colorOf(gradient, i) | 0xFF000000);
        }
    }

    private static int colorOf(Gradient gradient, int stop) {
        return ImGui.colorConvertFloat4ToU32(
                gradient.channel(stop, 0),
                gradient.channel(stop, 1),
                gradient.channel(stop, 2),
                gradient.channel(stop, 3));
    }

    private float screenX(Gradient gradient, int stop) {
        return Math.round(left + KeyframeEdits.clamp(gradient.position(stop), 0, 1) * width);
    }

    private double distanceToMouse(Gradient gradient, int stop) {
        return Math.abs(screenX(gradient, stop) - ImGui.getMousePosX());
    }

    private float mousePosition() {
        return KeyframeEdits.clamp(tidy((ImGui.getMousePosX() - left) / width), 0, 1);
    }

    private static float tidy(float value) {
        return KeyframeEdits.rounded(value, 1);
    }
}
