package games;

import static org.lwjgl.glfw.GLFW.glfwPollEvents;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.opengl.GL11.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11.glClear;

import dev.tweakframe.imgui.Overlay;

/** A game with its own Tweakframe and imgui-java. It uses ImGui from the start, and attaches an overlay on request. */
public final class GameWithTweakframe {
    static volatile String order = "";
    static volatile int frames;

    private GameWithTweakframe() {}

    public static void main(String[] arguments) {
        Windows.start();
        long window = Windows.open();
        Windows.drawIn(window);
        Controls.listen(window);
        World earth = new World();
        World.current = earth;
        OwnImGui imGui = new OwnImGui();
        Overlay overlay = null;
        for (int frame = 1; ; frame++) {
            if (overlay == null && order.equals("attach")) {
                overlay = Overlay.attach(window);
                overlay.inspect("Mine", earth);
            }
            glClear(GL_COLOR_BUFFER_BIT);
            imGui.frame();
            if (overlay != null) {
                overlay.render();
            }
            frames = frame;
            glfwSwapBuffers(window);
            glfwPollEvents();
            Windows.limitFrameRate();
        }
    }
}
