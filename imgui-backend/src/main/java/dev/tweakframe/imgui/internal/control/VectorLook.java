package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.internal.value.NumberValue;
import dev.tweakframe.internal.value.VectorValue;
import java.util.List;

/** A vector's components, or a rotation's angles, side by side. */
enum VectorLook implements Look<VectorValue> {
    INSTANCE;

    @Override
    public void draw(Row row, VectorValue vector) {
        drawParts(row, vector, row.x, row.width);
    }

    static void drawParts(Row row, VectorValue vector, float x, float width) {
        List<NumberValue> parts = vector.shown();
        float gap = row.ui.theme.px(2);
        float pitch = (width + gap) / parts.size();
        for (int i = 0; i < parts.size(); i++) {
            float left = Math.round(i * pitch);
            NumberBox.draw(row, parts.get(i), vector, i, x + left, Math.round((i + 1) * pitch) - left - gap);
        }
    }

    @Override
    public int entries(VectorValue vector) {
        return vector.shown().size();
    }

    @Override
    public float fewestWidth(Row row, VectorValue vector) {
        return vector.shown().size() * row.ui.theme.px(50);
    }
}
