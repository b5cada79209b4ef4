package dev.tweakframe.imgui.internal.host.input;

import static dev.tweakframe.imgui.internal.host.input.EventQueue.AWAY;
import static org.lwjgl.glfw.GLFW.*;

import imgui.flag.ImGuiMouseButton;
import java.util.function.BooleanSupplier;

/** Routes the mouse. Whoever gets a press keeps the mouse until every button is up. */
final class MouseRouter {
    private final long window;
    private final CursorMode cursor;
    private final EventQueue queue;
    private final InputCapture capture;
    private final DeferredInput deferred;
    private final BooleanSupplier listening;
    private volatile float x = AWAY;
    private volatile float y = AWAY;
    private boolean mouseLook;

    // One bit for each button that is down.
    private volatile int overlayButtons;
    private volatile int hostButtons;
    private int queuedButtons;

    MouseRouter(
            long window,
            CursorMode cursor,
            EventQueue queue,
            InputCapture capture,
            DeferredInput deferred,
            BooleanSupplier listening) {
        this.deferred = deferred;
        this.window = window;
        this.cursor = cursor;
        this.queue = queue;
        this.capture = capture;
        this.listening = listening;
        if (glfwGetWindowAttrib(window, GLFW_HOVERED) == GLFW_TRUE) {
            locate();
        }
    }

    /** Safe from any thread. */
    boolean wanted() {
        if (!listening.getAsBoolean() || cursor.captured() || hostButtons != 0) {
            return false;
        }
        return overlayButtons != 0 || (x != AWAY && capture.covers(x, y));
    }

    /** {@code overlayHasFocus} tells that even a click in the scene changes who has the keyboard. */
    boolean button(int button, boolean down, boolean overlayHasFocus) {
        followMode();
        return down ? press(button, overlayHasFocus) : release(button);
    }

    boolean scroll(double dx, double dy) {
        followMode();
        boolean used = wanted();
        if (used) {
            queue.wheel((float) dx, (float) dy);
        }
        return used;
    }

    boolean move(double toX, double toY) {
        followMode();
        if (!mouseLook) {
            point((float) toX, (float) toY);
        }
        return cursor.interruptsMouseLook();
    }

    void leave() {
        if (overlayButtons == 0) {
            point(AWAY, AWAY);
        }
    }

    /** GLFW has no event for a change of the cursor's mode. */
    void followMode() {
        cursor.refresh();
        if (mouseLook != cursor.captured()) {
            mouseLook = !mouseLook;
            if (mouseLook) {
                point(AWAY, AWAY);
            } else {
                locate();
            }
        }
    }

    private boolean press(int button, boolean overlayHasFocus) {
        int bit = 1 << button;
        boolean used = wanted();
        if (used) {
            overlayButtons = overlayButtons | bit;
        } else {
            hostButtons = hostButtons | bit;
        }
        // ImGui also hears of a click in the scene: it ends an edit, and nothing is hovered until the release.
        if (listening.getAsBoolean() && !mouseLook && button < ImGuiMouseButton.COUNT) {
            queuedButtons |= bit;
            enqueue(queue.buttonEvent(button, true, used || overlayHasFocus));
        }
        return used;
    }

    private boolean release(int button) {
        int bit = 1 << button;
        boolean used = (overlayButtons & bit) != 0;
        overlayButtons = overlayButtons & ~bit;
        hostButtons = hostButtons & ~bit;
        if ((queuedButtons & bit) != 0) {
            queuedButtons &= ~bit;
            enqueue(queue.buttonEvent(button, false, used));
        }
        return used;
    }

    /** A click must not overtake the keys that were typed before it. */
    private void enqueue(EventQueue.Event event) {
        if (deferred.mustWait(false)) {
            deferred.add(false, () -> queue.add(event));
        } else {
            queue.add(event);
        }
    }

    private void locate() {
        double[] atX = new double[1];
        double[] atY = new double[1];
        glfwGetCursorPos(window, atX, atY);
        point((float) atX[0], (float) atY[0]);
    }

    private void point(float toX, float toY) {
        x = toX;
        y = toY;
        queue.point(toX, toY);
    }
}
