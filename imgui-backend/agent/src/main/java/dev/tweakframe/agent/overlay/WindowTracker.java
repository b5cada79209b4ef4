package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.GLFW_CLIENT_API;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_API;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_ES_API;
import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwGetWindowAttrib;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.agent.AgentContext;
import dev.tweakframe.agent.boot.GameTime;
import dev.tweakframe.agent.overlay.input.SharedInput;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which window has the overlay, and from when until when. It is the first window to swap its buffers, from the
 * next time that the game processes events: only then is it known which thread does that. When the window is destroyed,
 * the next one to swap takes its place.
 */
final class WindowTracker {
    private final AgentContext context;
    private final StaticsMenu statics;

    /** The windows that may get the overlay: they exist, have desktop OpenGL, and attaching to them has not failed. */
    private volatile long[] usable = {};

    private volatile long chosen = NULL;
    private volatile @Nullable OverlaySession session;
    private volatile boolean detachedForGood;

    WindowTracker(AgentContext context) {
        this.context = context;
        statics = new StaticsMenu(context.gameClasses());
        // Without this, System.exit would lose the last tweaks, and a hook that waits for a paused game would hang.
        try {
            Runtime.getRuntime().addShutdownHook(new Thread(this::detachForGood, "Tweakframe shutdown"));
        } catch (IllegalStateException shuttingDownAlready) {
            detachedForGood = true;
        }
    }

    @Nullable
    SharedInput inputOf(long window) {
        OverlaySession current = session;
        return current != null && current.window() == window ? current.input() : null;
    }

    boolean hidesGamepad() {
        OverlaySession current = session;
        return current != null && current.input().hidesGamepad();
    }

    void created(long window) {
        if (window == NULL || detachedForGood) {
            return;
        }
        int api = glfwGetWindowAttrib(window, GLFW_CLIENT_API);
        if (api == GLFW_OPENGL_API) {
            usable = LongStream.concat(Arrays.stream(usable), LongStream.of(window))
                    .toArray();
        } else if (api == GLFW_OPENGL_ES_API) {
            report(
                    "the game's window uses OpenGL ES. Run it on desktop OpenGL 3.2 or later; in libGDX, without ANGLE.");
        } else {
            report("the game's window has no OpenGL context, as with Vulkan. Run it on desktop OpenGL 3.2 or later.");
        }
    }

    /** Called on the thread that draws. */
    void swapping(long window) {
        OverlaySession current = session;
        if (current != null) {
            if (current.window() == window) {
                current.swapping();
            }
        } else if (chosen == NULL && !detachedForGood && isUsable(window) && glfwGetCurrentContext() == window) {
            chosen = window;
            glfwPostEmptyEvent(); // The thread that processes events may be waiting for one.
        }
    }

    /** Called on the thread that processes events, before it does. Returns the session, if there is one by then. */
    @Nullable
    OverlaySession polling() {
        OverlaySession current = session;
        if (current != null && current.isEnded()) {
            if (current.hasFailed()) {
                forget(current.window());
            }
            detach();
        } else if (current == null && chosen != NULL) {
            attach(chosen);
        }
        return session;
    }

    void destroying(long window) {
        forget(window);
        if (chosen == window) {
            detach();
        }
    }

    void destroyingAll() {
        usable = new long[0];
        detach();
    }

    void detachForGood() {
        detachedForGood = true;
        OverlaySession current = session;
        if (current != null) {
            current.end();
        }
    }

    private void attach(long window) {
        GameTime.stop();
        try {
            session = detachedForGood ? null : new OverlaySession(window, context, statics);
        } catch (RuntimeException | LinkageError e) {
            context.messages().accept(OverlayFailures.describe(e));
        } finally {
            GameTime.start();
        }
        if (session == null) {
            destroying(window);
        }
    }

    private void detach() {
        OverlaySession current = session;
        session = null;
        if (current != null) {
            current.release();
        }
        chosen = NULL;
    }

    private boolean isUsable(long window) {
        for (long each : usable) {
            if (each == window) {
                return true;
            }
        }
        return false;
    }

    private void forget(long window) {
        usable = Arrays.stream(usable).filter(each -> each != window).toArray();
    }

    private void report(String reason) {
        context.messages().accept(OverlayFailures.NO_OVERLAY + reason);
    }
}
