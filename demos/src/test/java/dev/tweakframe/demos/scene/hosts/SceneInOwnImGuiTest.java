package dev.tweakframe.demos.scene.hosts;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.GlWindow;
import imgui.ImGui;
import imgui.flag.ImGuiMouseButton;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import org.joml.Matrix4f;
import org.joml.Vector3f;

/** A guest on the stock back ends, with a perspective camera and a viewport that leaves out the left of the window. */
class SceneInOwnImGuiTest extends SceneInHost {
    private static final int[] VIEWPORT = {200, 0, WIDTH - 200, HEIGHT};

    private final Matrix4f view = new Matrix4f().lookAt(0, 0, 8, 0, 0, 0, 0, 1, 0);
    private final Matrix4f projection = new Matrix4f().perspective(1, 1.25f, 0.1f, 100);
    private volatile boolean stopped;

    @Override
    protected void run() {
        try (GlWindow window = GlWindow.on(server, WIDTH, HEIGHT)) {
            ImGui.createContext();
            ImGui.getIO().setIniFilename(null);
            ImGuiImplGlfw platform = new ImGuiImplGlfw();
            ImGuiImplGl3 renderer = new ImGuiImplGl3();
            platform.init(window.handle(), true);
            renderer.init("#version 150");
            try (Overlay overlay = Overlay.guest()) {
                setUp(overlay);
                overlay.scene().viewport(VIEWPORT[0], VIEWPORT[1], VIEWPORT[2], VIEWPORT[3]);
                while (!stopped) {
                    glfwPollEvents();
                    renderer.newFrame();
                    platform.newFrame();
                    ImGui.newFrame();
                    frame(overlay);
                    ImGui.render();
                    glClear(GL_COLOR_BUFFER_BIT);
                    renderer.renderDrawData(ImGui.getDrawData());
                    loop.frameDrawn();
                }
            }
            platform.restoreCallbacks(window.handle());
            renderer.shutdown();
            ImGui.destroyContext();
        }
    }

    private void frame(Overlay overlay) {
        if (ImGui.isMouseClicked(ImGuiMouseButton.Left) && !ImGui.getIO().getWantCaptureMouse()) {
            pressesInGame.incrementAndGet();
        }
        update();
        overlay.scene().camera(view, projection);
        overlay.render();
    }

    @Override
    protected void stop() {
        stopped = true;
    }

    @Override
    protected Area onScreen(float x, float y, float z) {
        Vector3f at = projection.mul(view, new Matrix4f()).project(x, y, z, VIEWPORT, new Vector3f());
        return new Area(at.x, HEIGHT - at.y, 0, 0);
    }
}
