package example;

import dev.tweakframe.imgui.tool.Command;
import dev.tweakframe.imgui.tool.Tool;
import imgui.ImGui;
import java.util.List;

/** The manual's example of a tool. */
final class WaveTool implements Tool {
    private final List<String> enemies;

    WaveTool(List<String> enemies) {
        this.enemies = enemies;
    }

    @Override
    public String title() {
        return "Waves";
    }

    @Override
    public List<Command> commands() {
        return List.of(
                Command.of("Spawn an orc", () -> enemies.add("orc")).shortcut("Ctrl+E"),
                Command.of("Clear the wave", enemies::clear).enabledWhen(() -> !enemies.isEmpty()));
    }

    @Override
    public void draw(float x, float y, float width, float height) {
        if (ImGui.button("Spawn a bat", width, 0)) {
            enemies.add("bat");
        }
        enemies.forEach(ImGui::textUnformatted);
    }
}
