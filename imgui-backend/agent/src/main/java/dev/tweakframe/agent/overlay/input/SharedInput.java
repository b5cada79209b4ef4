package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LAST;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.system.MemoryUtil.NULL;

import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.input.HostKeyboard;
import dev.tweakframe.imgui.internal.host.input.WindowInput;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.lwjgl.glfw.GLFWCharCallback;
import org.lwjgl.glfw.GLFWCharModsCallback;
import org.lwjgl.glfw.GLFWCursorEnterCallback;
import org.lwjgl.glfw.GLFWCursorPosCallback;
import org.lwjgl.glfw.GLFWKeyCallback;
import org.lwjgl.glfw.GLFWMouseButtonCallback;
import org.lwjgl.glfw.GLFWScrollCallback;
import org.lwjgl.system.Callback;

/**
 * Divides a window's input between the overlay and a game that knows nothing of it. GLFW has the agent's callbacks, while
 * the game goes on setting, replacing and freeing its own as if GLFW had those. On the event thread.
 */
public final class SharedInput {
    /** ImGui takes one change of a button or key in each frame, and a window needs a few frames to find its size. */
    private static final int FRAMES_AFTER_EVENT = 12;

    /** The agent's callback, which GLFW has, and the function pointer that the game believes it has. */
    private static final class Link {
        final Callback agent;
        long game;

        Link(Callback agent, long game) {
            this.agent = agent;
            this.game = game;
        }
    }

    private final long window;
    private final Input overlay;
    private final BooleanSupplier gameIsHeld;
    private final Runnable frameRequest;
    private final Consumer<Throwable> failure;
    private final CursorLoan cursor;
    private final HeldEvents held = new HeldEvents();
    private final Map<CallbackKind, Link> links = new EnumMap<>(CallbackKind.class);

    // Whether the overlay used the last press. That outlasts the release, because sticky keys do.
    private final boolean[] overlayKeys = new boolean[GLFW_KEY_LAST + 1];
    private final boolean[] overlayButtons = new boolean[GLFW_MOUSE_BUTTON_LAST + 1];

    private int framesWanted = FRAMES_AFTER_EVENT;
    private boolean syncing;

    /**
     * @param frameRequest asks an engine that draws only on demand for a frame
     * @param failure takes what the overlay throws
     */
    public SharedInput(
            long window,
            Input overlay,
            BooleanSupplier gameIsHeld,
            Runnable frameRequest,
            Consumer<Throwable> failure) {
        this.window = window;
        this.overlay = overlay;
        this.gameIsHeld = gameIsHeld;
        this.frameRequest = frameRequest;
        this.failure = failure;
        cursor = new CursorLoan(window);
        ((WindowInput) overlay).returnKeysTo(new ReturnedKeys());
    }

    public CursorLoan cursor() {
        return cursor;
    }

    /** Puts the agent's callbacks in place of the game's, unless they are there. */
    public void install() {
        if (links.isEmpty()) {
            for (CallbackKind kind : CallbackKind.values()) {
                Callback callback = callbackFor(kind);
                links.put(kind, new Link(callback, kind.set(window, callback.address())));
            }
        }
    }

    /** Gives GLFW the game's callbacks again. */
    public void uninstall() {
        links.forEach((kind, link) -> {
            kind.set(window, link.game);
            link.agent.free();
        });
        links.clear();
    }

    /** Returns the function pointer that the game had set before. */
    public long setGameCallback(CallbackKind kind, long callback) {
        Link link = links.get(kind);
        if (link == null) {
            return kind.set(window, callback);
        }
        long previous = link.game;
        link.game = callback;
        return previous;
    }

    /** Whether a game that polls must find a key released. */
    public boolean hidesKey(int key) {
        return key >= 0 && key < overlayKeys.length && overlayKeys[key];
    }

    public boolean hidesButton(int button) {
        return button >= 0 && button < overlayButtons.length && overlayButtons[button];
    }

    /** The overlay reads the pad in {@link #sync()}, through an LWJGL method that calls the hooked one. */
    public boolean hidesGamepad() {
        return !syncing && overlay.wantsGamepad();
    }

    /** Lets the overlay do its work on this thread, after events have been processed. */
    public void sync() {
        syncing = true;
        try {
            overlay.sync();
        } finally {
            syncing = false;
        }
    }

    /** Whether the overlay needs another frame to answer recent input. Each call counts as one. */
    public boolean takeFrameWish() {
        if (framesWanted == 0) {
            return false;
        }
        framesWanted--;
        frameRequest.run();
        return true;
    }

    /** Gives the game the events that came while it was held, and returns whether there were any. */
    public boolean deliverQueued() {
        boolean any = !held.isEmpty();
        for (InputEvent event = held.next(); event != null; event = held.next()) {
            deliver(event);
        }
        return any;
    }

    /** Keys that followed a click in the overlay, which kept them until it knew that no text entry had opened. */
    private final class ReturnedKeys implements HostKeyboard {
        @Override
        public void key(int key, int scancode, int action, int mods) {
            notePress(overlayKeys, key, action, false);
            held.add(new InputEvent.Key(key, scancode, action, mods));
        }

        @Override
        public void character(int codePoint) {
            held.add(new InputEvent.Char(codePoint));
        }
    }

    private Callback callbackFor(CallbackKind kind) {
        return switch (kind) {
            case KEY ->
                GLFWKeyCallback.create(
                        (w, key, scancode, action, mods) -> route(new InputEvent.Key(key, scancode, action, mods)));
            case CHAR -> GLFWCharCallback.create((w, codePoint) -> route(new InputEvent.Char(codePoint)));
            case CHAR_MODS ->
                GLFWCharModsCallback.create((w, codePoint, mods) -> route(new InputEvent.CharMods(codePoint, mods)));
            case MOUSE_BUTTON ->
                GLFWMouseButtonCallback.create(
                        (w, button, action, mods) -> route(new InputEvent.MouseButton(button, action, mods)));
            case SCROLL -> GLFWScrollCallback.create((w, x, y) -> route(new InputEvent.Scroll(x, y)));
            case CURSOR_POS -> GLFWCursorPosCallback.create((w, x, y) -> route(new InputEvent.CursorPos(x, y)));
            case CURSOR_ENTER ->
                GLFWCursorEnterCallback.create((w, entered) -> route(new InputEvent.CursorEnter(entered)));
        };
    }

    private void route(InputEvent event) {
        framesWanted = FRAMES_AFTER_EVENT;
        boolean used = offer(event);
        if (event instanceof InputEvent.Key key) {
            notePress(overlayKeys, key.key(), key.action(), used);
        } else if (event instanceof InputEvent.MouseButton button) {
            notePress(overlayButtons, button.button(), button.action(), used);
        }
        if (used || (event instanceof InputEvent.CursorPos && cursor.hidesMoves())) {
            return;
        }
        if (gameIsHeld.getAsBoolean() || !held.isEmpty()) {
            held.add(event);
        } else {
            deliver(event);
        }
    }

    private boolean offer(InputEvent event) {
        try {
            return event.offerTo(overlay);
        } catch (RuntimeException | LinkageError e) {
            failure.accept(e);
            return false;
        }
    }

    private static void notePress(boolean[] ofOverlay, int index, int action, boolean used) {
        if (action == GLFW_PRESS && index >= 0 && index < ofOverlay.length) {
            ofOverlay[index] = used;
        }
    }

    /** The pointer is looked up only now, as GLFW would: a game may have freed a callback that is never called again. */
    private void deliver(InputEvent event) {
        Link link = links.get(event.kind());
        if (link != null && link.game != NULL) {
            event.sendTo(Callback.get(link.game), window);
        }
    }
}
