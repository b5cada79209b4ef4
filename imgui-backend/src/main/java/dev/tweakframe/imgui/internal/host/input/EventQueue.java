package dev.tweakframe.imgui.internal.host.input;

import imgui.ImGuiIO;
import imgui.flag.ImGuiKey;
import imgui.flag.ImGuiMouseButton;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.LongSupplier;

/**
 * Carries input from the thread that polls to the thread that draws, one press or release a frame.
 *
 * <p>ImGui has such a queue too, but it cannot be emptied, and it lets a modifier's release overtake the key that the
 * modifier was held for.
 */
final class EventQueue {
    /** ImGui's position for "no mouse". */
    static final float AWAY = -Float.MAX_VALUE;

    /** Input that waits this long for a frame was aimed at an overlay that the program has stopped rendering. */
    private static final long STALE_NANOS = Duration.ofSeconds(2).toNanos();

    private sealed interface Action {}

    private record Button(int button, boolean down) implements Action {}

    private record Key(int key, boolean down) implements Action {}

    private record Text(int codePoint) implements Action {}

    /** An action, with where the pointer was and which modifiers were held. */
    private record Event(Action action, float x, float y, int modifiers) {}

    private final LongSupplier nanoTime;
    private final Queue<Event> events = new ArrayDeque<>();
    private float x = AWAY;
    private float y = AWAY;
    private float wheelX;
    private float wheelY;
    private int modifiers;
    private float fedX = AWAY;
    private float fedY = AWAY;
    private int fedModifiers;
    private boolean waiting;
    private long waitingSince;
    private boolean interrupted;

    EventQueue(LongSupplier nanoTime) {
        this.nanoTime = nanoTime;
    }

    synchronized void point(float x, float y) {
        this.x = x;
        this.y = y;
    }

    synchronized void modifiers(int modifiers) {
        this.modifiers = modifiers;
    }

    synchronized void wheel(float dx, float dy) {
        startWaiting();
        wheelX += dx;
        wheelY += dy;
    }

    void button(int button, boolean down) {
        add(new Button(button, down));
    }

    void key(int key, boolean down) {
        add(new Key(key, down));
    }

    void text(int codePoint) {
        add(new Text(codePoint));
    }

    /** Whether frames have stopped coming. */
    synchronized boolean stale() {
        return waiting && nanoTime.getAsLong() - waitingSince > STALE_NANOS;
    }

    /** Drops what is queued. The next frame lets go of whatever ImGui still holds. */
    synchronized void discard() {
        events.clear();
        wheelX = 0;
        wheelY = 0;
        waiting = false;
        interrupted = true;
    }

    /** Gives ImGui one frame's input, and returns whether there was a press, a release or text in it. */
    synchronized boolean feed(ImGuiIO io, float pixelsPerUnit) {
        if (stale()) {
            discard();
        }
        waiting = false;
        if (interrupted) {
            letGo(io);
            return true;
        }
        io.addMouseWheelEvent(wheelX, wheelY);
        wheelX = 0;
        wheelY = 0;
        Event next = events.peek();
        if (next == null) {
            feedModifiers(io, modifiers);
            feedPointer(io, x, y, pixelsPerUnit);
            return false;
        }
        feedModifiers(io, next.modifiers());
        boolean moved = feedPointer(io, next.x(), next.y(), pixelsPerUnit);
        // The pointer arrives a frame before its button, or a quick drag would end short of where it was released.
        if (!moved || !(next.action() instanceof Button)) {
            feedAction(io, events.remove().action());
        }
        return true;
    }

    private synchronized void add(Action action) {
        startWaiting();
        events.add(new Event(action, x, y, modifiers));
    }

    private void startWaiting() {
        if (!waiting) {
            waiting = true;
            waitingSince = nanoTime.getAsLong();
        }
    }

    private void feedAction(ImGuiIO io, Action action) {
        if (action instanceof Button button) {
            io.addMouseButtonEvent(button.button(), button.down());
        } else if (action instanceof Key key) {
            io.addKeyEvent(key.key(), key.down());
        } else if (action instanceof Text text) {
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

    /** With the pointer away, a released button clicks nothing. */
    private void letGo(ImGuiIO io) {
        interrupted = false;
        feedPointer(io, AWAY, AWAY, 1);
        for (int button = 0; button < ImGuiMouseButton.COUNT; button++) {
            io.addMouseButtonEvent(button, false);
        }
        io.clearInputKeys();
        fedModifiers = 0;
    }
}
