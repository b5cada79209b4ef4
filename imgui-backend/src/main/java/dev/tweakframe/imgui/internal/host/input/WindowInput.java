package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import dev.tweakframe.imgui.internal.host.display.WindowMeasurer;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import dev.tweakframe.internal.fault.Faults;
import java.util.List;
import java.util.Objects;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/** The event thread's side of an overlay. Every GLFW call that needs the main thread starts here. */
public final class WindowInput implements Input {
    private final Thread eventThread = Thread.currentThread();
    private final long window;
    private final DisplaySettings display;
    private final Faults faults;
    private final boolean forwarded;
    private final EventQueue queue = new EventQueue(System::nanoTime);
    private final DeferredInput deferred = new DeferredInput(queue, this::listening);
    private final Clipboard clipboard;
    private final WindowMeasurer measurer;
    private final CursorMode cursor;
    private final MouseRouter mouse;
    private final KeyboardRouter keyboard;
    private final KeyDispatcher keys;
    private final GamepadRouter gamepad;
    private final ImGuiInputFeeder feed;
    private final GlfwCallbackChain callbacks;

    private volatile @Nullable Runnable closeAction;
    private volatile HostKeyboard forwarder = HostKeyboard.NONE;
    private volatile boolean closed;
    private boolean released;

    public WindowInput(
            long window, DisplaySettings display, KeyClaims claims, Faults faults, List<Embedding> embedding) {
        this.window = window;
        this.display = display;
        this.faults = faults;
        forwarded = embedding.contains(Embedding.FORWARDED_EVENTS);
        clipboard = new Clipboard(embedding.contains(Embedding.RENDER_THREAD));
        InputCapture capture = new InputCapture();
        measurer = new WindowMeasurer(window);
        cursor = new CursorMode(window);
        callbacks = new GlfwCallbackChain(window);
        mouse = new MouseRouter(window, cursor, queue, capture, deferred, this::listening);
        keyboard = new KeyboardRouter(display, claims, queue, capture, cursor, clipboard, this::listening);
        keys = new KeyDispatcher(keyboard, deferred, faults);
        gamepad = new GamepadRouter(
                display, queue, clipboard, () -> keyboard.takesAll() || (listening() && claims.isNavigating()));
        feed = new ImGuiInputFeeder(queue, claims, capture, cursor, clipboard);
        if (!forwarded) {
            callbacks.install(this);
        }
        sync();
    }

    public ImGuiInputFeeder feed() {
        return feed;
    }

    public WindowMetrics metrics() {
        return measurer.metrics();
    }

    /** Whether there is anything to draw on. Safe from any thread. */
    public boolean showing() {
        return !closed && display.isVisible() && !measurer.metrics().minimised();
    }

    /**
     * Sets who gets the forwarded keys that were reported as used, because it was not yet known whose they were, and
     * then turned out to be the program's.
     */
    public void returnKeysTo(HostKeyboard host) {
        forwarder = host;
    }

    /** Replaces GLFW as the source of the gamepad's buttons. It gives one bit for each of GLFW's button numbers. */
    public void readGamepadFrom(IntSupplier buttons) {
        gamepad.readFrom(buttons);
    }

    /** Lets every event through from now on. It does not touch the window, which may have been destroyed. */
    public void close() {
        closed = true;
        keys.setListener(null);
        closeAction = null;
    }

    /** Gives the window its callbacks and its cursor back, if this is the event thread and the window is still there. */
    public void detach() {
        if (Thread.currentThread().equals(eventThread) && !released) {
            released = true;
            cursor.setFree(false);
            callbacks.uninstall();
        }
    }

    /** Whether the window seems to be gone, for a thread that has no context to tell by. */
    public boolean seemsDestroyed() {
        return !released && callbacks.wereCleared();
    }

    @Override
    public boolean wantsMouse() {
        return mouse.wanted();
    }

    @Override
    public boolean wantsKeyboard() {
        return !closed && (keyboard.wanted() || (!deferred.isEmpty() && listening()));
    }

    @Override
    public boolean wantsGamepad() {
        return !closed && gamepad.wanted();
    }

    @Override
    public boolean usesGamepad() {
        return gamepad.isEnabled();
    }

    @Override
    public void useGamepad(boolean use) {
        gamepad.setEnabled(use);
    }

    @Override
    public void onKey(KeyListener listener) {
        keys.setListener(Objects.requireNonNull(listener, "listener"));
    }

    @Override
    public void onCloseRequest(Runnable action) {
        if (forwarded) {
            throw new IllegalStateException("With Embedding.FORWARDED_EVENTS the overlay has no close callback. Run the"
                    + " action from your own.");
        }
        closeAction = Objects.requireNonNull(action, "action");
    }

    @Override
    public boolean key(int key, int scancode, int action, int mods) {
        return key(key, scancode, action, mods, forwarder);
    }

    boolean key(int key, int scancode, int action, int mods, HostKeyboard host) {
        queue.modifiers(KeyboardRouter.modifiersAfter(key, action, mods));
        return accepting() && keys.key(key, scancode, action, mods, host);
    }

    @Override
    public boolean character(int codePoint) {
        return character(codePoint, forwarder);
    }

    boolean character(int codePoint, HostKeyboard host) {
        return accepting() && keys.character(codePoint, host);
    }

    void unlessCharacterIsUsed(Runnable action) {
        if (accepting()) {
            keys.unlessCharacterIsUsed(action);
        } else {
            action.run();
        }
    }

    @Override
    public boolean mouseButton(int button, int action, int mods) {
        // The modifiers may have changed while another window had the focus.
        queue.modifiers(mods & KeyboardRouter.MODIFIERS);
        boolean mayHaveFocus = keyboard.overlayHasFocus() || !queue.settled() || !deferred.isEmpty();
        boolean used = accepting() && mouse.button(button, action == GLFW_PRESS, mayHaveFocus);
        if (used && action == GLFW_PRESS) {
            clipboard.fetch();
        }
        return used;
    }

    @Override
    public boolean scroll(double x, double y) {
        return accepting() && mouse.scroll(x, y);
    }

    @Override
    public boolean cursorPos(double x, double y) {
        return accepting() && mouse.move(x, y);
    }

    @Override
    public void cursorEnter(boolean entered) {
        if (accepting() && !entered) {
            mouse.leave();
        }
    }

    boolean closeRequest() {
        Runnable action = closeAction;
        if (action == null) {
            return false;
        }
        glfwSetWindowShouldClose(window, false);
        display.visible(true); // The action is likely to ask a question.
        faults.guard("Close request", action);
        return true;
    }

    @Override
    public void sync() {
        if (!accepting()) {
            if (!seemsDestroyed()) {
                detach(); // The render thread has closed the overlay.
            }
            return;
        }
        deferred.routeDue();
        if (closed) {
            return; // A callback of the program has closed the overlay.
        }
        gamepad.poll();
        cursor.setFree(display.wantsFreeCursor());
        clipboard.sync();
        if (display.isVisible()) {
            mouse.followMode();
            measurer.measure();
        }
    }

    private boolean listening() {
        return showing() && !queue.stale();
    }

    private boolean accepting() {
        if (!Thread.currentThread().equals(eventThread)) {
            throw new IllegalStateException("GLFW's events belong to thread \"" + eventThread.getName()
                    + "\", which attached the overlay. Forward them and call sync() there, not on \""
                    + Thread.currentThread().getName() + "\".");
        }
        return !closed;
    }
}
