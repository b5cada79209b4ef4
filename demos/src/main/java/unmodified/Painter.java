package unmodified;

import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.opengl.GL11C.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL11C.GL_SCISSOR_TEST;
import static org.lwjgl.opengl.GL11C.glClear;
import static org.lwjgl.opengl.GL11C.glClearColor;
import static org.lwjgl.opengl.GL11C.glDisable;
import static org.lwjgl.opengl.GL11C.glEnable;
import static org.lwjgl.opengl.GL11C.glScissor;

/** Draws the game in rectangles. Each is a clear inside a scissor box, which needs no shader. */
final class Painter {
    private final int[] width = new int[1];
    private final int[] height = new int[1];
    private float pixelsPerMetre;

    void paint(long window, Level level, Hero hero) {
        glfwGetFramebufferSize(window, width, height);
        pixelsPerMetre = width[0] / level.width;
        glDisable(GL_SCISSOR_TEST);
        glClearColor(0.16f, 0.24f, 0.36f, 1);
        glClear(GL_COLOR_BUFFER_BIT);

        glEnable(GL_SCISSOR_TEST);
        glClearColor(0.36f, 0.62f, 0.42f, 1);
        for (int i = 0; i < level.platforms.size(); i++) {
            Level.Platform platform = level.platforms.get(i);
            float thickness = i == 0 ? platform.top() : 0.4f;
            fill(platform.left(), platform.top() - thickness, platform.right() - platform.left(), thickness);
        }
        glClearColor(0.6f, 0.7f, 0.85f, 1);
        for (int i = 0; i < hero.trail.xs.length; i++) {
            if (hero.trail.ys[i] > 0) {
                fill(hero.trail.xs[i], hero.trail.ys[i], 0.12f, 0.12f);
            }
        }
        glClearColor(1, 0.7f, 0.25f, 1);
        fill(hero.x - 0.4f, hero.y, 0.8f, 1.2f);
    }

    private void fill(float x, float y, float across, float up) {
        glScissor(pixels(x), pixels(y), Math.max(0, pixels(across)), Math.max(0, pixels(up)));
        glClear(GL_COLOR_BUFFER_BIT);
    }

    private int pixels(float metres) {
        return Math.round(metres * pixelsPerMetre);
    }
}
