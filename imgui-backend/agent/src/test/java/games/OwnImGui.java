package games;

import imgui.ImGui;

/** A game's own ImGui context. It prints a line if anyone else uses or replaces it. */
final class OwnImGui {
    private final long context = ImGui.createContext().ptr;
    private int frames;

    OwnImGui() {
        ImGui.getIO().setIniFilename(null);
        ImGui.getIO().setDisplaySize(100, 100);
        ImGui.getIO().getFonts().build();
    }

    void frame() {
        if (ImGui.getCurrentContext().ptr != context || ImGui.getFrameCount() != frames++) {
            System.out.println("[ImGui] the context was disturbed");
        }
        ImGui.newFrame();
        ImGui.text("Score");
        ImGui.render();
    }
}
