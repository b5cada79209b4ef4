package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;

import dev.tweakframe.imgui.internal.host.context.OwnContext;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import imgui.ImGui;
import imgui.ImGuiIO;

/** The render thread's end of the input. */
public final class ImGuiInputFeeder {
    /** A click shows its whole effect, such as a new window at its final size, within this many frames. */
    private static final int SETTLING_FRAMES = 3;

    private static final int FRAMES_TO_START_TYPING = 5;

    private final EventQueue queue;
    private final InputCapture capture;
    private final CursorMode cursor;
    private final Clipboard clipboard;
    private float pixelsPerUnit = 1;
    private int unsettled;
    private int waited;
    private boolean looking;

    ImGuiInputFeeder(EventQueue queue, InputCapture capture, CursorMode cursor, Clipboard clipboard) {
        this.queue = queue;
        this.capture = capture;
        this.cursor = cursor;
        this.clipboard = clipboard;
    }

    /** Prepares a new context. */
    public static void configure(ImGuiIO io) {
        io.setConfigInputTrickleEventQueue(false);
        Clipboard.install(io);
    }

    /** Starts an ImGui frame with the input that is due. */
    public void newFrame(WindowMetrics metrics) {
        pixelsPerUnit = metrics.pixelsPerUnit();
        // Tab has asked for an entry that does not yet have the keyboard, and what is typed now would be lost.
        waited = capture.typing() && !ImGui.isAnyItemActive() ? waited + 1 : 0;
        boolean early = waited > 0 && waited <= FRAMES_TO_START_TYPING;
        if (early || queue.feed(ImGui.getIO(), pixelsPerUnit)) {
            unsettled = SETTLING_FRAMES;
        }
        clipboard.serve();
        ImGui.newFrame();
        boolean wasLooking = looking;
        looking = cursor.captured();
        if (looking && !wasLooking && !capture.modal()) {
            // No click can leave a text entry or a menu now, and they would keep the keyboard.
            ImGui.setWindowFocus(null);
        }
    }

    public void frameEnded(OwnContext context) {
        Clipboard.stopServing();
        capture.update(context, pixelsPerUnit);
        if (unsettled > 0) {
            unsettled--;
            glfwPostEmptyEvent(); // For a program that draws only when glfwWaitEvents returns.
        }
    }

    /** Notes a frame in which the overlay is not drawn, so that nothing from before it is replayed. */
    public void skipFrame() {
        queue.discard();
    }
}
