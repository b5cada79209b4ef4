package dev.tweakframe.imgui.internal.control;

import dev.tweakframe.imgui.internal.widget.TextBox;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.VectorControl;
import imgui.ImGui;
import imgui.flag.ImGuiColorEditFlags;
import imgui.flag.ImGuiKey;
import org.jspecify.annotations.Nullable;

/**
 * ImGui's picker, working on a copy of a colour, and a box for its hex code. Only the channels that change are written.
 *
 * <p>The picker ends at white. A colour that is brighter is divided by its brightest channel for it and multiplied again,
 * so that it keeps its intensity.
 */
final class ColorPicker implements Runnable {
    private static final int ALPHA = 3;
    private static final int FLAGS = ImGuiColorEditFlags.NoSidePreview
            | ImGuiColorEditFlags.NoSmallPreview
            | ImGuiColorEditFlags.NoLabel
            | ImGuiColorEditFlags.NoOptions
            | ImGuiColorEditFlags.NoInputs;

    private final Ui ui;
    private final EditGestures gestures;
    private final RowNode node;
    private final VectorControl color;
    private final TextBox hex;
    private final float intensity;
    private final String note;
    private final float width;
    private final float[] picked = new float[4];
    private final float[] before = new float[4];

    /** The target of the drag that is under way, once that has changed something. */
    private @Nullable EditTarget drag;

    private ColorPicker(RowContext row, VectorControl color) {
        ui = row.ui;
        gestures = row.gestures;
        node = row.node;
        this.color = color;
        hex = new TextBox(ui, "#rrggbb");
        intensity = intensity(color);
        note = intensity == 1 ? "" : "Intensity " + NumberText.exact(intensity);
        width = Math.min(ui.theme.px(230), Math.min(ui.popup.maxWidth(), ui.popup.maxHeight() - ui.theme.line()));
    }

    static void open(RowContext row, VectorControl color) {
        ColorPicker picker = new ColorPicker(row, color);
        row.ui.popup.openUnder(row.x, row.y, picker.width, picker.width + row.ui.theme.line(), picker);
    }

    /** The brightest of red, green and blue, or 1 if none is above that. */
    static float intensity(VectorControl color) {
        float brightest = 1;
        for (int channel = 0; channel < ALPHA; channel++) {
            float value = color.channel(channel);
            brightest = value > brightest && Float.isFinite(value) ? value : brightest;
        }
        return brightest;
    }

    /** A channel from 0 to 1, for a colour of the given intensity. */
    static float level(VectorControl color, int channel, float intensity) {
        float value = color.channel(channel) / (channel == ALPHA ? 1 : intensity);
        return value > 0 ? Math.min(value, 1) : 0;
    }

    @Override
    public void run() {
        if (node.control() != color || !DialogModel.of(node).topDialog().isAlive()) {
            ui.popup.close();
        } else if (drag != null && ImGui.isKeyPressed(ImGuiKey.Escape, false)) {
            gestures.cancel(drag);
            drag = null;
        } else {
            drawPicker();
            drawHexBox();
        }
    }

    private void drawPicker() {
        // While it is dragged the picker keeps its own numbers, or rounding them would make the hue creep.
        for (int i = 0; i < picked.length && drag == null; i++) {
            picked[i] = level(color, i, intensity);
        }
        System.arraycopy(picked, 0, before, 0, picked.length);
        ImGui.setNextItemWidth(width);
        int alpha = color.parts().size() == 4 ? ImGuiColorEditFlags.AlphaBar : ImGuiColorEditFlags.NoAlpha;
        boolean changed = ImGui.colorPicker4("##picker", picked, FLAGS | alpha);
        ui.probeItem("picker", Theme.TEXT, true);
        if (changed) {
            drag = drag == null ? gestures.targetOf(node) : drag;
            Object edit = color.fromChannels(
                    i -> picked[i] == before[i] ? Double.NaN : picked[i] * (i == ALPHA ? 1 : intensity));
            gestures.propose(drag, "", () -> edit);
        }
        drag = ui.isMouseDown() ? drag : null;
    }

    private void drawHexBox() {
        float x = ImGui.getCursorScreenPosX();
        float y = ImGui.getCursorScreenPosY();
        float box = note.isEmpty() ? width : Math.round(width / 2);
        ImGui.dummy(width, ui.theme.frame());
        hex.draw(x, y, box);
        if (!note.isEmpty()) {
            ui.text.fitted(note, x + box + ui.theme.padding(), y, width - box - ui.theme.padding(), Theme.LABEL);
        }
        if (hex.wasEntered() && !hex.text().isBlank()) {
            String typed = hex.text().strip();
            String code = typed.startsWith("#") ? typed : "#" + typed;
            gestures.propose(gestures.targetOf(node), typed, () -> color.parse(code));
            ui.popup.close();
        }
    }
}
