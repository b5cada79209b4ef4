package dev.tweakframe.imgui.internal.scene;

import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.internal.widget.Ui;
import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import dev.tweakframe.internal.scene.SceneModel;
import dev.tweakframe.internal.scene.SceneSettings.CheckBox;
import imgui.ImGui;
import java.util.List;

/** The Scene window, with the layers, the trails and the settings, and the commands for pick mode and the preview. */
final class SceneTool implements Tool {
    private static final String NO_CAMERA = "The scene has no camera. Call overlay.scene().camera(view, projection) in"
            + " each frame, or right-click the row of a libGDX or jMonkeyEngine camera.";
    private static final int NO_CAMERA_LINES = 3;

    private final Ui ui;
    private final SceneModel model;
    private final SettingRows rows;

    SceneTool(Ui ui, SceneModel model) {
        this.ui = ui;
        this.model = model;
        rows = new SettingRows(ui);
    }

    @Override
    public String title() {
        return "Scene";
    }

    @Override
    public List<Command> commands() {
        CheckBox pickMode = model.settings().pickMode();
        CheckBox preview = model.settings().preview();
        return List.of(
                Command.of("Pick in the scene", pickMode.toggle())
                        .shortcut("Ctrl+E")
                        .shownWhen(model.picker()::hasPositions)
                        .enabledWhen(model::hasCamera)
                        .tickedWhen(pickMode.isOn()),
                Command.of("Preview the next steps", preview.toggle())
                        .shortcut("Ctrl+Shift+E")
                        .shownWhen(() -> model.trails().count() > 0)
                        .tickedWhen(preview.isOn()));
    }

    @Override
    public float preferredWidth() {
        return 290;
    }

    @Override
    public float preferredRows() {
        return model.hasCamera() ? model.settings().rows().size() : NO_CAMERA_LINES;
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (model.hasCamera()) {
            rows.draw(model.settings().rows(), x, y, width, height);
        } else {
            ImGui.setCursorScreenPos(x, y);
            ui.text.paragraph(NO_CAMERA, width, Theme.DIM);
        }
    }
}
