package dev.tweakframe.agent.overlay;

import static org.lwjgl.glfw.GLFW.glfwGetCurrentContext;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.tweakframe.agent.AgentContext;
import dev.tweakframe.agent.boot.GameTime;
import dev.tweakframe.agent.game.Engines;
import dev.tweakframe.agent.overlay.input.SharedInput;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.host.Embedding;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/**
 * The agent's overlay on one window. It is made and released on the event thread, the one that processes GLFW's events,
 * and drawn on the render thread, which is usually the same. No failure of the overlay reaches the game.
 */
final class OverlaySession implements FrameGate.Window {
    /** The first frames load classes and fonts, and take long enough for the game to notice. */
    private static final int SLOW_FRAMES = 3;

    private static final double HELD_POLL_SECONDS = 0.01;
    private static final long CLOSE_PATIENCE_SECONDS = 2;

    private final long window;
    private final AgentContext context;
    private final Thread eventThread = Thread.currentThread();
    private final Overlay overlay;
    private final OverlayContent content;
    private final SharedInput input;
    private final FramebufferSize size;
    private final FrameGate gate;

    /** Keeps another thread from closing the overlay while it draws. */
    private final ReentrantLock drawing = new ReentrantLock();

    private volatile @Nullable Thread renderThread;
    private volatile boolean ended;
    private volatile boolean failed;
    private @Nullable Throwable thrownByGame;
    private boolean inCallback;
    private int framesDrawn;

    OverlaySession(long window, AgentContext context, StaticsMenu statics) {
        this.window = window;
        this.context = context;
        ImGuiLibrary.load();
        overlay = Overlay.attach(window, Embedding.FORWARDED_EVENTS, Embedding.RENDER_THREAD);
        content = new OverlayContent(overlay, context, statics);
        size = new FramebufferSize(window);
        gate = new FrameGate(this, overlay.clock(), new FrameCopy(size));
        Runnable frameRequest = Engines.frameRequest(GLFW.class.getClassLoader());
        input = new SharedInput(window, overlay.input(), gate::isHolding, frameRequest, this::fail);
    }

    long window() {
        return window;
    }

    SharedInput input() {
        return input;
    }

    /** Whether the overlay is closed, so that the event thread should release the session. */
    boolean isEnded() {
        return ended;
    }

    boolean hasFailed() {
        return failed;
    }

    boolean wantsFrame() {
        return input.takeFrameWish();
    }

    /** Does what the game's call to poll or wait would. An exception from one of its callbacks passes through. */
    void processEvents(double timeout) {
        // With a render thread, the game's logic may be on this thread, so it is held too. It runs once for each hold.
        int hold = gate.holds();
        while (gate.isHolding() && gate.holds() == hold && !isSingleThreaded()) {
            pump(HELD_POLL_SECONDS);
        }
        pump(input.deliverQueued() ? 0 : timeout);
    }

    private void pump(double timeout) {
        input.install();
        inCallback = true;
        try {
            EventPump.process(timeout);
        } finally {
            inCallback = false;
        }
        if (ended) {
            return; // A callback may have destroyed the window.
        }
        try {
            input.cursor().update(overlay.display().isVisible(), overlay.clock().isPaused());
            content.eventsProcessed(input.cursor().isCaptured());
            input.sync();
            if (!isSingleThreaded()) {
                size.measure();
            }
        } catch (RuntimeException | LinkageError e) {
            fail(e);
        }
    }

    /** The game has drawn a frame, and is about to show it. */
    void swapping() {
        if (ended || glfwGetCurrentContext() != window) {
            return;
        }
        if (renderThread == null) {
            renderThread = Thread.currentThread();
        } else if (!Thread.currentThread().equals(renderThread)) {
            end(); // An overlay draws on one thread, so a new one is attached.
            return;
        }
        try {
            if (isSingleThreaded() && inCallback) {
                gate.frameDrawnInCallback();
            } else {
                gate.frameDrawn();
            }
        } catch (RuntimeException | LinkageError e) {
            if (e.equals(thrownByGame)) {
                throw e;
            }
            fail(e);
        }
    }

    @Override
    public void drawOverlay() {
        boolean slow = framesDrawn < SLOW_FRAMES;
        if (slow) {
            GameTime.stop();
        }
        drawing.lock();
        try {
            if (!ended) {
                content.update(isSingleThreaded());
                overlay.render();
                framesDrawn += slow ? 1 : 0;
            }
        } catch (Throwable e) {
            fail(e);
        } finally {
            drawing.unlock();
            if (slow) {
                GameTime.start();
            }
        }
    }

    @Override
    public void showHeldFrame() {
        glfwSwapBuffers(window);
        try {
            if (isSingleThreaded()) {
                pump(0);
            }
        } catch (RuntimeException | LinkageError e) {
            thrownByGame = e; // By a callback that is not held back, such as the one for a resize.
            throw e;
        }
    }

    @Override
    public void released() {
        if (!ended && !isSingleThreaded()) {
            glfwPostEmptyEvent();
        }
    }

    @Override
    public boolean isClosing() {
        return ended || glfwWindowShouldClose(window);
    }

    private void fail(Throwable failure) {
        if (!ended) {
            failed = true;
            context.messages().accept(OverlayFailures.describe(failure));
            end();
        }
    }

    private boolean isSingleThreaded() {
        return eventThread.equals(renderThread);
    }

    /** Saves the preset, closes the overlay and lets a held game go on. Safe from any thread, and more than once. */
    void end() {
        ended = true;
        GameTime.rate(1);
        try {
            if (drawing.tryLock(CLOSE_PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                try {
                    close();
                } finally {
                    drawing.unlock();
                }
            }
        } catch (InterruptedException e) {
            end();
            Thread.currentThread().interrupt();
        }
    }

    private void close() {
        try {
            overlay.close();
            if (Thread.currentThread().equals(renderThread) && glfwGetCurrentContext() == window) {
                gate.close();
            }
        } catch (RuntimeException | LinkageError e) {
            if (!failed) {
                context.messages().accept(OverlayFailures.describe(e));
            }
        }
    }

    /** Ends the session, and gives the game its callbacks and its cursor back. On the event thread. */
    void release() {
        end();
        input.cursor().update(false, false);
        input.uninstall();
    }
}
