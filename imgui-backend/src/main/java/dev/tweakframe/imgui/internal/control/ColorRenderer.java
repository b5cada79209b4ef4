package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.Painter;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.VectorControl;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import org.jspecify.annotations.Nullable;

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
        ui.painter.fill(
                row.x,
                row.y,
                width,
                height,
                ImGui.colorConvertFloat4ToU32(level(color, 0), level(color, 1), level(color, 2), level(color, 3)));
        ui.painter.outline(row.x, row.y, width, height, mouse.isHot() ? Theme.TEXT : Theme.BUTTON_HOT);
        if (mouse == Painter.MouseState.CLICK) {
            ui.popup.openUnder(
                    row.x, row.y, ui.theme.px(230), ui.theme.px(240), new Picker(ui, row.gestures, row.node, color));
        }
        float taken = width + ui.theme.px(2);
        VectorRenderer.drawParts(row, color, row.x + taken, row.width - taken);
    }

    private static float level(VectorControl color, int channel) {
        return color.channel(channel) > 0 ? Math.min(color.channel(channel), 1) : 0;
    }

    @Override
    public float minWidth(RowContext row, VectorControl color) {
        return (color.shown().size() + 1) * row.ui.theme.px(40);
    }

    @Override
    public int entries(VectorControl color) {
        return color.shown().size();
    }

    /** ImGui's picker, on a copy. Only the channels that it changes are written. */
    private static final class Picker implements Runnable {
        private final Ui ui;
        private final EditGestures gestures;
        private final RowNode node;
        private final VectorControl color;
        private final float[] picked = new float[4];
        private final float[] before = new float[4];
        private @Nullable EditTarget stroke;

        Picker(Ui ui, EditGestures gestures, RowNode node, VectorControl color) {
            this.ui = ui;
            this.gestures = gestures;
            this.node = node;
            this.color = color;
        }

        @Override
        public void run() {
            if (node.control() != color || !DialogModel.of(node).topDialog().isAlive()) {
                ui.popup.close();
                return;
            }
            // While it is dragged the picker keeps its own numbers, or rounding them would make the hue creep.
            for (int i = 0; i < picked.length && stroke == null; i++) {
                picked[i] = level(color, i);
            }
            System.arraycopy(picked, 0, before, 0, picked.length);
            int flags = ImGuiColorEditFlags.NoSidePreview
                    | ImGuiColorEditFlags.NoSmallPreview
                    | ImGuiColorEditFlags.NoLabel
                    | ImGuiColorEditFlags.NoOptions
                    | ImGuiColorEditFlags.NoInputs
                    | (color.parts().size() == 4 ? ImGuiColorEditFlags.AlphaBar : ImGuiColorEditFlags.NoAlpha);
            ImGui.setNextItemWidth(ui.theme.px(230));
            boolean changed = ImGui.colorPicker4("##picker", picked, flags);
            ui.probeItem("picker", Theme.TEXT, true);
            if (changed) {
                stroke = stroke == null ? gestures.targetOf(node) : stroke;
                Object edit = color.fromChannels(i -> picked[i] == before[i] ? Double.NaN : picked[i]);
                gestures.propose(stroke, "", () -> edit);
            }
            stroke = ImGui.isAnyItemActive() ? stroke : null;
        }
    }
}
