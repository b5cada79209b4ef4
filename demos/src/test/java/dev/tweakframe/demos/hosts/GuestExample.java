package dev.tweakframe.demos.hosts;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.imgui.Overlay;
import imgui.ImGui;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;

/** A program that has its own ImGui context, style and windows, on the stock back ends. */
class GuestExample {
    private final ImGuiImplGlfw platform = new ImGuiImplGlfw();
    private final ImGuiImplGl3 renderer = new ImGuiImplGl3();
    int clicks;

    /** The window's GL context is current. */
    void run(long window, Object world) {
        ImGui.createContext();
        ImGui.getIO().setIniFilename(null);
        ImGui.styleColorsLight();
        platform.init(window, true);
        renderer.init("#version 150");

        try (Overlay overlay = Overlay.guest()) {
            overlay.onQuit(() -> glfwSetWindowShouldClose(window, true));
            overlay.inspect("World", world);
            while (!glfwWindowShouldClose(window)) {
                glfwPollEvents();
                renderer.newFrame();
                platform.newFrame();
                ImGui.newFrame();
                overlay.render();
                drawOwnWindows();
                ImGui.render();
                present(window);
            }
        }

        // Not platform.shutdown(), which throws where a standard cursor is missing.
        platform.restoreCallbacks(window);
        renderer.shutdown();
        ImGui.destroyContext();
    }

    void drawOwnWindows() {
        ImGui.setNextWindowPos(400, 60);
        ImGui.begin("The program's own");
        if (ImGui.button("Count", 160, 40)) {
            clicks++;
        }
        ImGui.end();
    }

    private void present(long window) {
        glClearColor(0.2f, 0.4f, 0.6f, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        renderer.renderDrawData(ImGui.getDrawData());
        swap(window);
    }

    void swap(long window) {
        glfwSwapBuffers(window);
    }
}
