package dev.tweakframe.imgui.internal.host.input;

import imgui.ImGuiIO;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseButton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Iterator;
import java.util.Queue;
import java.util.function.LongSupplier;

/**
 * Carries input from the thread that polls to the thread that draws, one press a frame.
 *
 * <p>ImGui has such a queue too, but it cannot be emptied, and it lets a modifier's release overtake the key that the
 * modifier was held for.
 */
final class EventQueue {
    /** ImGui's position for "no mouse". */
    static final float AWAY = -Float.MAX_VALUE;

    // How long input waits for a frame before the program counts as having stopped rendering the overlay. It waits
    // longer while text is typed, and for three frames' time if the frames are slow.
    private static final long PATIENCE = Duration.ofSeconds(2).toNanos();
    private static final long PATIENCE_WHILE_TYPING = Duration.ofSeconds(10).toNanos();
    private static final long LONGEST_PATIENCE = Duration.ofSeconds(30).toNanos();

    /** An event acts in one frame, and what it opened, such as a dialog, is drawn in the next. */
    private static final int FRAMES_TO_SETTLE = 2;

    sealed interface Action {}

    record Button(int button, boolean down) implements Action {}

    record Key(int key, boolean down) implements Action {}

    record Text(int codePoint) implements Action {}

    /**
     * An action, with where the pointer was and which modifiers were held.
     *
     * @param movesFocus whether it may change who has the keyboard
     */
    record Event(Action action, float x, float y, int modifiers, boolean movesFocus) {}

    private final LongSupplier nanoTime;
    private final Queue<Event> events = new ArrayDeque<>();
    private final BitSet keysDown = new BitSet();

    private float x = AWAY;
    private float y = AWAY;
    private float wheelX;
    private float wheelY;
    private int modifiers;

    private float fedX = AWAY;
    private float fedY = AWAY;
    private int fedModifiers;

    private int queuedFocusMoves;
    private int framesToSettle;
    private boolean typing;
    private long lastFrameAt;
    private long frameNanos;
    private boolean waiting;
    private long waitingSince;
    private boolean interrupted;

    EventQueue(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
        lastFrameAt = nanoTime.getAsLong();
    }

    synchronized void point(float x, float y) {
        this.x = x;
        this.y = y;
    }

    synchronized void modifiers(int modifiers) {
        this.modifiers = modifiers;
    }

    synchronized void wheel(float dx, float dy) {
        expectFrame();
        wheelX += dx;
        wheelY += dy;
    }

    /** The event for a mouse button at this moment, to be added now or later. */
    synchronized Event buttonEvent(int button, boolean down, boolean movesFocus) {
        return new Event(new Button(button, down), x, y, modifiers, movesFocus);
    }

    synchronized void press(int key, int heldModifiers, boolean movesFocus) {
        add(new Event(new Key(key, true), x, y, heldModifiers, movesFocus));
    }

    synchronized void release(int key) {
        add(new Event(new Key(key, false), x, y, modifiers, false));
    }

    synchronized void text(int codePoint) {
        add(new Event(new Text(codePoint), x, y, 0, false));
    }

    synchronized void add(Event event) {
        expectFrame();
        queuedFocusMoves += event.movesFocus() ? 1 : 0;
        events.add(event);
    }

    /** Notes that some input is waiting for the next frame. */
    synchronized void expectFrame() {
        if (!waiting) {
            waiting = true;
            waitingSince = nanoTime.getAsLong();
        }
    }

    /** Whether frames have stopped coming. */
    synchronized boolean stale() {
        long patience = Math.max(typing ? PATIENCE_WHILE_TYPING : PATIENCE, 3 * frameNanos);
        return waiting && nanoTime.getAsLong() - waitingSince > Math.min(patience, LONGEST_PATIENCE);
    }

    /** Whether the last frame tells who has the keyboard, because nothing that could change that is under way. */
    synchronized boolean settled() {
        return queuedFocusMoves == 0 && framesToSettle == 0;
    }

    /** Takes note of a frame that has ended. {@code focusInTransit} tells that the focus has yet to arrive somewhere. */
    synchronized void frameEnded(boolean typing, boolean focusInTransit) {
        this.typing = typing;
        framesToSettle = Math.max(framesToSettle - 1, focusInTransit ? 1 : 0);
    }

    /** Drops what is queued. The next frame releases whatever ImGui still holds. */
    synchronized void discard() {
        events.clear();
        wheelX = 0;
        wheelY = 0;
        queuedFocusMoves = 0;
        framesToSettle = 0;
        waiting = false;
        interrupted = true;
    }

    /**
     * Gives ImGui one frame's input, and returns whether there is more to come. With {@code holdBack}, presses and text
     * stay in the queue.
     */
    synchronized boolean feed(ImGuiIO io, float pixelsPerUnit, boolean holdBack) {
        if (stale()) {
            discard();
        }
        long now = nanoTime.getAsLong();
        frameNanos = now - lastFrameAt;
        lastFrameAt = now;
        waiting = false;
        if (interrupted) {
            releaseEverything(io);
            return true;
        }
        io.addMouseWheelEvent(wheelX, wheelY);
        wheelX = 0;
        wheelY = 0;
        if (events.isEmpty()) {
            feedModifiers(io, modifiers);
            feedPointer(io, x, y, pixelsPerUnit);
            return holdBack;
        }
        // ImGui would not notice a key that goes up and down again within a frame.
        boolean pressedAgain = feedReleases(io);
        Event next = events.peek();
        if (next != null && !holdBack && !pressedAgain) {
            feedModifiers(io, next.modifiers());
            boolean moved = feedPointer(io, next.x(), next.y(), pixelsPerUnit);
            // The pointer arrives a frame before its button, or a quick drag would end short of where it was released.
            if (!moved || !(next.action() instanceof Button)) {
                feedEvent(io, events.remove());
            }
        }
        return true;
    }

    /**
     * Releases the keys that the user has let go of, ahead of their turn. ImGui repeats a key by how long it has been
     * down, so in slow frames a tap would count twice. Returns whether the next event presses one of them again.
     */
    private boolean feedReleases(ImGuiIO io) {
        BitSet released = new BitSet();
        for (Iterator<Event> each = events.iterator(); each.hasNext(); ) {
            if (each.next().action() instanceof Key key && !key.down() && keysDown.get(key.key())) {
                each.remove();
                keysDown.clear(key.key());
                released.set(key.key());
                io.addKeyEvent(key.key(), false);
            }
        }
        return !events.isEmpty() && events.element().action() instanceof Key next && released.get(next.key());
    }

    private void feedEvent(ImGuiIO io, Event event) {
        if (event.movesFocus()) {
            queuedFocusMoves--;
            framesToSettle = FRAMES_TO_SETTLE;
        }
        if (event.action() instanceof Button button) {
            io.addMouseButtonEvent(button.button(), button.down());
        } else if (event.action() instanceof Key key) {
            keysDown.set(key.key(), key.down());
            io.addKeyEvent(key.key(), key.down());
        } else if (event.action() instanceof Text text) {
            io.addInputCharacter(text.codePoint());
            while (!events.isEmpty() && events.element().action() instanceof Text more) {
                io.addInputCharacter(more.codePoint());
                events.remove();
            }
        }
    }

    private boolean feedPointer(ImGuiIO io, float toX, float toY, float pixelsPerUnit) {
        float pixelX = toX == AWAY ? AWAY : toX * pixelsPerUnit;
        float pixelY = toY == AWAY ? AWAY : toY * pixelsPerUnit;
        if (pixelX == fedX && pixelY == fedY) {
            return false;
        }
        fedX = pixelX;
        fedY = pixelY;
        io.addMousePosEvent(pixelX, pixelY);
        return true;
    }

    private void feedModifiers(ImGuiIO io, int held) {
        if (held != fedModifiers) {
            fedModifiers = held;
            io.addKeyEvent(ImGuiKey.ModShift, (held & KeyClaims.SHIFT) != 0);
            io.addKeyEvent(ImGuiKey.ModCtrl, (held & KeyClaims.CTRL) != 0);
            io.addKeyEvent(ImGuiKey.ModAlt, (held & KeyClaims.ALT) != 0);
            io.addKeyEvent(ImGuiKey.ModSuper, (held & KeyClaims.SUPER) != 0);
        }
    }

    /** The pointer goes away first, so that releasing a button clicks nothing. */
    private void releaseEverything(ImGuiIO io) {
        interrupted = false;
        feedPointer(io, AWAY, AWAY, 1);
        for (int button = 0; button < ImGuiMouseButton.COUNT; button++) {
            io.addMouseButtonEvent(button, false);
        }
        io.clearInputKeys();
        keysDown.clear();
        fedModifiers = 0;
    }
}
