package dev.tweakframe.agent;

import dev.tweakframe.agent.boot.GlfwHooks;
import dev.tweakframe.agent.boot.Hooks;
import dev.tweakframe.agent.load.IsolatedLoader;
import java.util.Objects;

/** Hooks GLFW when the game has loaded it, and gives way to a game that attaches an overlay of its own. */
final class OverlayStarter implements Hooks.Listener {
    private final IsolatedLoader agentLoader;
    private final AgentContext context;
    private boolean gameHasOverlay;

    private OverlayStarter(IsolatedLoader agentLoader, AgentContext context) {
        this.agentLoader = agentLoader;
        this.context = context;
    }

    /** Returns the interface, so that the caller can be verified before the boot classes exist. */
    static Hooks.Listener of(IsolatedLoader agentLoader, AgentContext context) {
        return new OverlayStarter(agentLoader, context);
    }

    @Override
    public synchronized void glfwLoaded(Class<?> glfw) {
        if (gameHasOverlay) {
            return;
        }
        try {
            Hooks.glfw = agentLoader
                    .forOverlay(Objects.requireNonNull(glfw.getClassLoader()))
                    .loadClass("dev.tweakframe.agent.overlay.GlfwInterceptor")
                    .asSubclass(GlfwHooks.class)
                    .getConstructor(AgentContext.class)
                    .newInstance(context);
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            context.messages()
                    .accept("There is no overlay, because the agent does not fit the game's LWJGL ("
                            + Objects.requireNonNullElse(e.getCause(), e) + "). Use a version from 3.2.3 to 3.4.");
        }
    }

    @Override
    public synchronized void gameAttachedOverlay() {
        gameHasOverlay = true;
        GlfwHooks hooks = Hooks.glfw;
        if (hooks != null) {
            hooks.detachForGood();
        }
    }
}
