package dev.tweakframe.imgui.internal.host.input;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import org.lwjgl.glfw.GLFW;

/**
 * Events that cannot be routed yet. After a click on a field, only a later frame shows that an entry has the keyboard,
 * and at a low frame rate the user has typed several keys by then. They wait here, in order, together with whatever
 * follows them.
 *
 * <p>All but {@link #isEmpty()} belongs to the thread that polls events.
 */
final class DeferredInput {
    private record Event(boolean needsFocus, int key, Runnable route) {}

    private final EventQueue queue;
    private final BooleanSupplier listening;
    private final Queue<Event> events = new ArrayDeque<>();
    private volatile boolean empty = true;
    private boolean routing;

    DeferredInput(EventQueue queue, BooleanSupplier listening) {
        this.queue = queue;
        this.listening = listening;
    }

    boolean isEmpty() {
        return empty;
    }

    /**
     * Whether a new event has to wait.
     *
     * @param needsFocus whether its route depends on who has the keyboard, as that of a key's press does
     */
    boolean mustWait(boolean needsFocus) {
        routeDue();
        return !empty || (needsFocus && !isFocusKnown());
    }

    /** Whether an event of a key is waiting. */
    boolean holds(int key) {
        return !empty && events.stream().anyMatch(event -> event.key == key);
    }

    void addKey(int key, boolean needsFocus, Runnable route) {
        events.add(new Event(needsFocus, key, route));
        empty = false;
        queue.expectFrame();
    }

    void add(boolean needsFocus, Runnable route) {
        addKey(GLFW.GLFW_KEY_UNKNOWN, needsFocus, route);
    }

    /** Routes the events whose turn has come. */
    void routeDue() {
        // Routing runs the program's callbacks, which may call back into the overlay.
        if (empty || routing) {
            return;
        }
        routing = true;
        try {
            while (!events.isEmpty() && (!events.element().needsFocus || isFocusKnown())) {
                events.remove().route.run();
            }
        } finally {
            routing = false;
            empty = events.isEmpty();
        }
    }

    private boolean isFocusKnown() {
        return queue.settled() || !listening.getAsBoolean();
    }
}
