package dev.tweakframe.demos.bench;

import static org.lwjgl.opengl.GL11C.glFinish;

import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.host.display.Fonts;
import imgui.ImGui;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** All that a loop pays for 20 floats with real GL, until the last pixel is drawn. */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class RenderBenchmark {
    @Param({"stock", "overlay", "hidden"})
    public String way;

    private final ChangingFloats floats = new ChangingFloats(20);
    private DemoWindow demoWindow;
    private Runnable render;

    @Setup
    public void open() {
        demoWindow = DemoWindow.offscreen();
        render = way.equals("stock") ? stock() : overlay();
    }

    private Runnable stock() {
        ImGui.createContext();
        ImGui.getIO().setIniFilename(null);
        Fonts.load(1);
        ImGuiImplGlfw glfw = new ImGuiImplGlfw();
        ImGuiImplGl3 gl = new ImGuiImplGl3();
        glfw.init(demoWindow.window(), true);
        gl.init("#version 150");
        return () -> {
            floats.change();
            gl.newFrame();
            glfw.newFrame();
            ImGui.newFrame();
            floats.plain();
            ImGui.render();
            gl.renderDrawData(ImGui.getDrawData());
            glFinish();
        };
    }

    private Runnable overlay() {
        Overlay overlay = Overlay.attach(demoWindow.window());
        HeadlessFrames.sizeLikeBaseline(overlay, "Values");
        overlay.open("Values", floats.managed());
        overlay.render();
        if (way.equals("hidden")) {
            overlay.display().visible(false);
            return overlay::render;
        }
        return () -> {
            floats.change();
            overlay.render();
            glFinish();
        };
    }

    @Benchmark
    public void frame() {
        render.run();
    }
}
