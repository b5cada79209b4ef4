package dev.tweakframe.agent.boot;

import org.jspecify.annotations.Nullable;

/** Where rewritten library code enters the agent. */
public final class Hooks {
    /** Hears the calls below. It must not throw. */
    public interface Listener {
        void glfwLoaded(Class<?> glfw);

        void gameAttachedOverlay();
    }

    /** While this is null, GLFW's functions run as they were written. It is set once. */
    public static volatile @Nullable GlfwHooks glfw;

    private static volatile @Nullable Listener listener;

    private Hooks() {}

    public static void listen(Listener agent) {
        listener = agent;
    }

    /** Called at the end of the static initialiser of {@code org.lwjgl.glfw.GLFW}. */
    public static void glfwLoaded(Class<?> glfw) {
        Listener agent = listener;
        if (agent != null) {
            agent.glfwLoaded(glfw);
        }
    }

    /** Called when a game that has its own copy of Tweakframe is about to make an {@code Overlay}. */
    public static void gameAttachedOverlay() {
        Listener agent = listener;
        if (agent != null) {
            agent.gameAttachedOverlay();
        }
    }
}
