package dev.tweakframe.agent.overlay.input;

import static org.lwjgl.glfw.GLFW.GLFW_REPEAT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The game's input while it is held. However long that lasts, the queue stays short and no key is left down. */
final class HeldEvents {
    static final int CAPACITY = 256;

    private final Deque<InputEvent> events = new ArrayDeque<>();

    /** A release always gets through, unless its press found the queue full. */
    private final Set<Object> droppedPresses = new HashSet<>();

    void add(InputEvent event) {
        if (event instanceof InputEvent.Key key && key.action() == GLFW_REPEAT) {
            return;
        }
        if (event instanceof InputEvent.CursorPos && events.peekLast() instanceof InputEvent.CursorPos) {
            events.removeLast();
        }
        if (event.isRelease() ? !droppedPresses.remove(controlOf(event)) : events.size() < CAPACITY) {
            events.add(event);
        } else if (!event.isRelease()) {
            droppedPresses.add(controlOf(event));
        }
    }

    /** Equal for the press and the release of one key or button. */
    private static Object controlOf(InputEvent event) {
        if (event instanceof InputEvent.Key key) {
            return List.of(key.key(), key.scancode());
        }
        return event instanceof InputEvent.MouseButton button ? button.button() : event.kind();
    }

    boolean isEmpty() {
        return events.isEmpty();
    }

    @Nullable
    InputEvent next() {
        droppedPresses.clear();
        return events.poll();
    }
}
