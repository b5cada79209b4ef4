package dev.tweakframe.imgui.internal.host.input;

import dev.tweakframe.imgui.internal.host.context.OwnContext;
import imgui.ImGui;
import imgui.ImGuiIO;
import org.jspecify.annotations.Nullable;

/** Whether the last frame wanted the mouse and the keyboard. The render thread writes it, and any thread reads it. */
final class InputCapture {
    private volatile @Nullable OwnContext context;
    private volatile float pixelsPerUnit = 1;
    private volatile boolean hovered;
    private volatile boolean typing;
    private volatile boolean modal;

    /** Reads the frame that has just ended. */
    void update(OwnContext context, float pixelsPerUnit) {
        ImGuiIO io = ImGui.getIO();
        // The views set this for an entry that is about to get the keyboard, and the call below resets it.
        boolean expectsText = io.getWantTextInput();
        // ImGui works these flags out as a frame begins, so they would be a frame late.
        imgui.internal.ImGui.updateHoveredWindowAndCaptureFlags();
        this.context = context;
        this.pixelsPerUnit = pixelsPerUnit;
        hovered = io.getWantCaptureMouse();
        typing = expectsText || io.getWantTextInput();
        // ImGui wants the keyboard for a modal or for any active item, and a dragged slider must not take WASD.
        modal = io.getWantCaptureKeyboard() && (modal || !ImGui.isAnyItemActive());
    }

    boolean typing() {
        return typing;
    }

    boolean modal() {
        return modal;
    }

    /**
     * Whether a click at a cursor position would be the overlay's. The last frame's answer is for where the pointer was
     * then, and a touch or a quick hand moves and clicks between two frames.
     */
    boolean covers(float x, float y) {
        OwnContext drawn = context;
        if (drawn == null || !drawn.tryEnter()) {
            return hovered;
        }
        try {
            ImGuiIO io = ImGui.getIO();
            float frameX = io.getMousePosX();
            float frameY = io.getMousePosY();
            boolean covered = wantsMouseAt(io, x * pixelsPerUnit, y * pixelsPerUnit);
            wantsMouseAt(io, frameX, frameY);
            return covered;
        } finally {
            drawn.leave();
        }
    }

    private static boolean wantsMouseAt(ImGuiIO io, float x, float y) {
        io.setMousePos(x, y);
        imgui.internal.ImGui.updateHoveredWindowAndCaptureFlags();
        return io.getWantCaptureMouse();
    }
}
