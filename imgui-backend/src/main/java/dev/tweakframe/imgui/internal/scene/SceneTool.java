package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.scene.Layer;
import dev.tweakframe.internal.scene.Picker;
import dev.tweakframe.internal.scene.Preview;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.internal.scene.Snapping;
import dev.tweakframe.internal.scene.Trail;
import imgui.ImGui;
import java.util.List;
import java.util.function.DoubleConsumer;

/** The Scene window, with the layers, the trails and the settings, and the commands for pick mode and the preview. */
final class SceneTool implements Tool {
    private static final String NO_CAMERA = "The scene has no camera. Call overlay.scene().camera(view, projection) in"
            + " each frame, or right-click the row of a libGDX or jMonkeyEngine camera.";
    private static final int NO_CAMERA_LINES = 3;

    /** The lines of the window besides those of the layers and the trails. */
    private static final int FIXED_LINES = 11;

    private final Ui ui;
    private final SceneModel model;
    private final Picker picker;
    private final Snapping snapping;
    private final Preview preview;
    private final SettingRows rows;

    // Made once, so that a frame allocates nothing.
    private final DoubleConsumer setDistance;
    private final DoubleConsumer setDegrees;
    private final DoubleConsumer setScale;
    private final DoubleConsumer setSteps;

    SceneTool(Ui ui, SceneModel model) {
        this.ui = ui;
        this.model = model;
        picker = model.picker();
        snapping = model.handles().snapping();
        preview = model.preview();
        rows = new SettingRows(ui);
        setDistance = snapping::setDistance;
        setDegrees = snapping::setDegrees;
        setScale = snapping::setScale;
        setSteps = preview::setSteps;
    }

    @Override
    public String title() {
        return "Scene";
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of("Pick in the scene", this::togglePickMode)
                        .shortcut("Ctrl+E")
                        .shownWhen(picker::hasPositions)
                        .enabledWhen(model.camera()::exists)
                        .tickedWhen(picker::isActive),
                Command.of("Preview the next steps", this::togglePreview)
                        .shortcut("Ctrl+Shift+E")
                        .shownWhen(() -> !model.trails().all().isEmpty())
                        .tickedWhen(preview::isOn));
    }

    private void togglePickMode() {
        picker.setActive(!picker.isActive());
    }

    private void togglePreview() {
        preview.setOn(!preview.isOn());
    }

    @Override
    public float preferredWidth() {
        return 290;
    }

    @Override
    public float preferredRows() {
        return model.camera().exists() ? lineCount() : NO_CAMERA_LINES;
    }

    private int lineCount() {
        return FIXED_LINES
                + model.drawing().layers().all().size()
                + model.trails().all().size();
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (!model.camera().exists()) {
            ImGui.setCursorScreenPos(x, y);
            ui.text.paragraph(NO_CAMERA, width, Theme.DIM);
            return;
        }
        rows.begin(lineCount(), x, y, width, height);
        try {
            drawLayers();
            drawHandles();
            drawTrails();
        } finally {
            rows.end();
        }
    }

    private void drawLayers() {
        rows.heading("Layers");
        List<Layer> layers = model.drawing().layers().all();
        for (int i = 0; i < layers.size(); i++) {
            Layer layer = layers.get(i);
            if (rows.checkBox(layer.name(), layer.isOn(), true, "")) {
                layer.setOn(!layer.isOn());
            }
        }
    }

    private void drawHandles() {
        rows.heading("Picking and handles");
        boolean canPick = picker.hasPositions();
        if (rows.checkBox("Pick mode", picker.isActive(), canPick, canPick ? "" : "Right-click an object")) {
            togglePickMode();
        }
        if (rows.checkBox("Snap", snapping.isOn(), true, "or hold Ctrl")) {
            snapping.setOn(!snapping.isOn());
        }
        rows.number("Snap distance", snapping.distance(), setDistance);
        rows.number("Snap degrees", snapping.degrees(), setDegrees);
        rows.number("Snap scale", snapping.scale(), setScale);
    }

    private void drawTrails() {
        rows.heading("Trails");
        List<Trail> trails = model.trails().all();
        for (int i = 0; i < trails.size(); i++) {
            Trail trail = trails.get(i);
            if (rows.removable(trail.name(), TrailView.colorOf(trail))) {
                model.trails().removeIf(other -> other == trail);
            }
        }
        if (rows.checkBox("Preview", preview.isOn(), true, "")) {
            togglePreview();
        }
        rows.number("Steps to preview", preview.steps(), setSteps);
        rows.note(preview.status());
    }
}
