package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.value.VectorControl;
import imgui.ImGui;

/** A swatch that opens a picker, and the colour's channels. */
enum ColorRenderer implements ControlRenderer<VectorControl> {
    INSTANCE;

    private static final int SWATCH = 4;

    @Override
    public void draw(RowContext row, VectorControl color) {
        Ui ui = row.ui;
        float height = ui.theme.frame();
        float width = Math.min(row.width, Math.round(1.4f * height));
        Painter.MouseState mouse = row.mouseArea(SWATCH, row.x, row.y, width, height);
        ui.painter.fill(row.x, row.y, width, height, swatchColor(color));
        ui.painter.outline(row.x, row.y, width, height, mouse.isHot() ? Theme.TEXT : Theme.BUTTON_HOT);
        if (mouse == Painter.MouseState.CLICK) {
            ColorPicker.open(row, color);
        }
        float taken = width + ui.theme.px(2);
        VectorRenderer.drawParts(row, color, row.x + taken, row.width - taken);
    }

    /** A colour that is brighter than white keeps its hue. */
    private static int swatchColor(VectorControl color) {
        float intensity = ColorPicker.intensity(color);
        return ImGui.colorConvertFloat4ToU32(
                ColorPicker.level(color, 0, intensity),
                ColorPicker.level(color, 1, intensity),
                ColorPicker.level(color, 2, intensity),
                ColorPicker.level(color, 3, intensity));
    }

    @Override
    public float minWidth(RowContext row, VectorControl color) {
        return (color.shown().size() + 1) * row.ui.theme.px(40);
    }
}
