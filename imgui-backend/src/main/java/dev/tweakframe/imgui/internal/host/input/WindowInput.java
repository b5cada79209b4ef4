package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.glfwSetWindowShouldClose;

import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import dev.tweakframe.imgui.internal.host.display.WindowMeasurer;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import dev.tweakframe.internal.fault.Faults;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The event thread's side of an overlay. Every GLFW call that needs the main thread starts here. */
public final class WindowInput implements Input {
    private final Thread eventThread = Thread.currentThread();
    private final long window;
    private final DisplaySettings display;
    private final Faults faults;
    private final boolean forwarded;
    private final EventQueue queue = new EventQueue(System::nanoTime);
    private final Clipboard clipboard = new Clipboard();
    private final WindowMeasurer measurer;
    private final CursorMode cursor;
    private final MouseRouter mouse;
    private final KeyboardRouter keyboard;
    private final ImGuiInputFeeder feed;
    private final GlfwCallbackChain callbacks;
    private volatile @Nullable KeyListener keyListener;
    private volatile @Nullable Runnable closeAction;
    private volatile boolean closed;
    private boolean released;

    public WindowInput(long window, DisplaySettings display, KeyClaims claims, Faults faults, boolean forwarded) {
        this.window = window;
        this.display = display;
        this.faults = faults;
        this.forwarded = forwarded;
        InputCapture capture = new InputCapture();
        measurer = new WindowMeasurer(window);
        cursor = new CursorMode(window);
        callbacks = new GlfwCallbackChain(window);
        mouse = new MouseRouter(window, cursor, queue, capture, this::listening);
        keyboard = new KeyboardRouter(display, claims, queue, capture, cursor, clipboard, this::listening);
        feed = new ImGuiInputFeeder(queue, capture, cursor, clipboard);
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

    /** Lets every event through from now on. On the event thread, it also gives back the callbacks and the cursor. */
    public void close() {
        closed = true;
        keyListener = null;
        closeAction = null;
        if (Thread.currentThread().equals(eventThread) && !released) {
            released = true;
            cursor.setFree(false);
            callbacks.uninstall();
        }
    }

    @Override
    public boolean wantsMouse() {
        return mouse.wanted();
    }

    @Override
    public boolean wantsKeyboard() {
        return !closed && keyboard.wanted();
    }

    @Override
    public void onKey(KeyListener listener) {
        keyListener = Objects.requireNonNull(listener, "listener");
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
        if (!accepting()) {
            return false;
        }
        boolean used = keyboard.key(key, scancode, action, mods);
        KeyListener listener = keyListener;
        if (!used && listener != null) {
            guard("Key listener", () -> listener.key(key, action, mods));
        }
        return used;
    }

    @Override
    public boolean character(int codePoint) {
        return accepting() && keyboard.character(codePoint);
    }

    boolean usesCharacter() {
        return accepting() && keyboard.usesCharacter();
    }

    @Override
    public boolean mouseButton(int button, int action, int mods) {
        keyboard.modifiers(mods);
        return accepting() && mouse.button(button, action == GLFW_PRESS);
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
        guard("Close request", action);
        return true;
    }

    @Override
    public void sync() {
        if (!accepting()) {
            close();
            return;
        }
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

    private void guard(String source, Runnable listener) {
        try {
            listener.run();
        } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
            faults.report(source, e);
        }
    }
}
