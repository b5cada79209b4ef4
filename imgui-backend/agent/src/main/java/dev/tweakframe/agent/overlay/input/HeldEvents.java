package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** The game's input while it is held. However long that lasts, the queue stays short and no key is left down. */
final class HeldEvents {
    static final int CAPACITY = 256;

    private final Deque<InputEvent> events = new ArrayDeque<>();

    void add(InputEvent event) {
        if (event instanceof InputEvent.Key key && key.action() == GLFW_REPEAT) {
            return;
        }
        if (event instanceof InputEvent.CursorPos && events.peekLast() instanceof InputEvent.CursorPos) {
            events.removeLast();
        }
        if (events.size() < CAPACITY || (event.isRelease() && !isReleasedSinceFull(event))) {
            events.add(event);
        }
    }

    /** No press is queued past the capacity, so a second release of the same key or button would stand alone. */
    private boolean isReleasedSinceFull(InputEvent release) {
        return events.stream().skip(CAPACITY).anyMatch(release::equals);
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    @Nullable
    InputEvent next() {
        return events.poll();
    }
}
