package dev.tweakframe.imgui.testing;

import dev.tweakframe.imgui.internal.host.gl.GlRenderer;
import imgui.ImGui;
import imgui.ImGuiIO;

/** Renders the current ImGui context, which has no GL of its own, in a window that is made for it. */
final class Screenshots {
    private Screenshots() {}

    static Picture of(Runnable frames) {
        ImGuiIO io = ImGui.getIO();
        try (GlWindow gl = GlWindow.offscreen((int) io.getDisplaySizeX(), (int) io.getDisplaySizeY())) {
            GlRenderer renderer = new GlRenderer();
            renderer.uploadFonts(io.getFonts());
            frames.run();
            gl.clear();
            renderer.draw(ImGui.getDrawData());
            renderer.close();
            return gl.picture();
        }
    }
}
