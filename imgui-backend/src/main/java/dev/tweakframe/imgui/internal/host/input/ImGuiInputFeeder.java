package dev.tweakframe.imgui.internal.host.input;

import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;

import dev.tweakframe.imgui.internal.host.context.OwnContext;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import imgui.ImGui;
import imgui.ImGuiIO;

/** The render thread's side of the input: it gives ImGui the queued events, and notes what each frame wants. */
public final class ImGuiInputFeeder {
    /** A click shows its whole effect, such as a new window at its final size, within this many frames. */
    private static final int FRAMES_AFTER_INPUT = 3;

    /** Input is held back for at most this many frames while the focus moves. */
    private static final int MAX_FRAMES_IN_TRANSIT = 8;

    private final EventQueue queue;
    private final KeyClaims claims;
    private final InputCapture capture;
    private final CursorMode cursor;
    private final Clipboard clipboard;

    private float pixelsPerUnit = 1;
    private int framesWanted;
    private int framesInTransit;
    private boolean mouseLook;

    ImGuiInputFeeder(EventQueue queue, KeyClaims claims, InputCapture capture, CursorMode cursor, Clipboard clipboard) {
        this.queue = queue;
        this.claims = claims;
        this.capture = capture;
        this.cursor = cursor;
        this.clipboard = clipboard;
    }

    /** Prepares a new context. */
    public static void configure(ImGuiIO io) {
        io.setConfigInputTrickleEventQueue(false);
        ClipboardCallbacks.install(io);
    }

    /** Starts an ImGui frame with the input that is due. */
    public void newFrame(WindowMetrics metrics) {
        pixelsPerUnit = metrics.pixelsPerUnit();
        if (queue.feed(ImGui.getIO(), pixelsPerUnit, isFocusInTransit())) {
            framesWanted = FRAMES_AFTER_INPUT;
        }
        ClipboardCallbacks.use(clipboard);
        ImGui.newFrame();
        boolean wasMouseLook = mouseLook;
        mouseLook = cursor.captured();
        if (mouseLook && !wasMouseLook && !capture.modal()) {
            // No click can leave a text entry or a menu now, and they would keep the keyboard.
            ImGui.setWindowFocus(null);
            claims.giveUpFocus();
        }
    }

    public void frameEnded(OwnContext context) {
        ClipboardCallbacks.use(null);
        capture.update(context, pixelsPerUnit);
        // ImGui drops what is typed between the request for an entry and the frame in which that becomes active.
        boolean inTransit = claims.isFocusInTransit() || (capture.typing() && !ImGui.isAnyItemActive());
        framesInTransit = inTransit ? framesInTransit + 1 : 0;
        queue.frameEnded(capture.typing(), isFocusInTransit());
        if (framesWanted > 0) {
            framesWanted--;
            glfwPostEmptyEvent(); // For a program that draws only when glfwWaitEvents returns.
        }
    }

    /** Notes a frame in which the overlay is not drawn, so that nothing from before it is replayed. */
    public void skipFrame() {
        queue.discard();
    }

    private boolean isFocusInTransit() {
        return framesInTransit > 0 && framesInTransit <= MAX_FRAMES_IN_TRANSIT;
    }
}
