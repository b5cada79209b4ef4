package dev.tweakframe.imgui.internal.host;

import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import dev.tweakframe.imgui.internal.host.input.GlfwErrors;
import dev.tweakframe.imgui.internal.host.input.KeyClaims;
import dev.tweakframe.imgui.internal.host.input.WindowInput;
import dev.tweakframe.internal.fault.Faults;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An overlay on a GLFW window. Its input belongs to the thread that polls events and its surface to the thread that
 * renders, which are usually the same.
 */
final class WindowHost implements Host {
    private final long window;
    private final Faults faults;
    private final Thread eventThread = Thread.currentThread();
    private final boolean split;
    private final DisplaySettings display = new DisplaySettings();
    private final WindowInput input;
    private volatile @Nullable Thread renderThread;
    private volatile boolean closed;
    private @Nullable OverlaySurface surface;

    WindowHost(long window, KeyClaims claims, Faults faults, List<Embedding> embedding) {
        Requirements.requireOpenGl(window);
        this.window = window;
        this.faults = faults;
        split = embedding.contains(Embedding.RENDER_THREAD);
        if (!split) {
            renderThread = eventThread;
            requireContext("attach");
            surface = new OverlaySurface(display, faults);
        }
        input = new WindowInput(window, display, claims, faults, embedding);
    }

    @Override
    public boolean beginFrame() {
        if (closed) {
            throw new IllegalStateException("The overlay is closed. Attach a new one to draw again.");
        }
        requireRenderThread();
        if (!split) {
            requireContext("render"); // First, for the window may have been destroyed.
            input.sync();
        }
        if (!input.showing()) {
            input.feed().skipFrame();
            return false;
        }
        if (split) {
            requireContext("render");
        }
        if (surface == null) {
            surface = new OverlaySurface(display, faults);
        }
        surface.begin(input.metrics(), input.feed());
        return true;
    }

    @Override
    public void endFrame() {
        if (surface == null || !surface.drawing()) {
            throw new IllegalStateException("No frame was begun.");
        }
        surface.end(input.feed());
    }

    @Override
    public Input input() {
        return input;
    }

    @Override
    public Display display() {
        return display;
    }

    /**
     * Frees what can be freed. Destroying a window also detaches its context, so a window whose context is not current
     * may be gone, and is left alone. The overlay's callbacks then stay in place and pass every event on, and its GL
     * objects go with their context, or with a later call of this method.
     */
    @Override
    public void close() {
        Thread caller = Thread.currentThread();
        boolean draws = caller.equals(renderThread);
        if (!draws && !split && !closed) {
            throw wrongThread("close");
        }
        if (draws && surface != null && surface.drawing()) {
            throw new IllegalStateException(
                    "The overlay cannot be closed while it draws. Close it from a callback, or after render().");
        }
        closed = true;
        input.close();
        boolean current = isContextCurrent();
        if (draws && surface != null) {
            surface.closeImGui();
            if (current) {
                surface.closeGl();
                surface = null;
            }
        }
        // The main thread of a program with a render thread never has the context.
        if (current || (split && caller.equals(eventThread) && !input.seemsDestroyed())) {
            input.detach();
        }
    }

    /** After {@code glfwTerminate}, asking is an error. */
    private boolean isContextCurrent() {
        return GlfwErrors.ignoredIn(() -> glfwGetCurrentContext() == window ? window : null) != null;
    }

    private void requireRenderThread() {
        if (renderThread == null) {
            requireContext("render");
            renderThread = Thread.currentThread();
        } else if (!Thread.currentThread().equals(renderThread)) {
            throw wrongThread("render");
        }
    }

    private IllegalStateException wrongThread(String method) {
        Thread owner = renderThread == null ? eventThread : renderThread;
        return new IllegalStateException(method + "() was called on thread \""
                + Thread.currentThread().getName() + "\", but the overlay draws on \"" + owner.getName()
                + "\". Call it there"
                + (split ? "." : ", or attach with Embedding.RENDER_THREAD to render on another thread."));
    }

    private void requireContext(String method) {
        if (glfwGetCurrentContext() != window) {
            throw new IllegalStateException(method + "() needs the window's OpenGL context to be current on this"
                    + " thread. Call glfwMakeContextCurrent(window) first, and stop rendering once the window is"
                    + " destroyed.");
        }
    }
}
