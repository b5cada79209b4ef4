package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.VectorControl;
import java.util.List;

/** A vector's components, or a rotation's angles, side by side. */
enum VectorRenderer implements ControlRenderer<VectorControl> {
    INSTANCE;

    @Override
    public void draw(RowContext row, VectorControl vector) {
        drawParts(row, vector, row.x, row.width);
    }

    static void drawParts(RowContext row, VectorControl vector, float x, float width) {
        List<NumberControl> parts = vector.shown();
        float gap = row.ui.theme.px(2);
        float pitch = (width + gap) / parts.size();
        for (int i = 0; i < parts.size(); i++) {
            float left = Math.round(i * pitch);
            NumberBox.draw(row, parts.get(i), vector, i, x + left, Math.round((i + 1) * pitch) - left - gap);
        }
    }

    @Override
    public float minWidth(RowContext row, VectorControl vector) {
        return vector.shown().size() * row.ui.theme.px(50);
    }
}
