package dev.tweakframe.imgui.internal.host;

import dev.tweakframe.imgui.host.Display;
import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.host.Input;
import dev.tweakframe.imgui.internal.host.context.Natives;
import dev.tweakframe.imgui.internal.host.input.KeyClaims;
import dev.tweakframe.internal.fault.Faults;
import java.util.List;

/**
 * Supplies the ImGui frame that the overlay draws in.
 *
 * <pre>{@code
 * if (host.beginFrame()) {
 *     try {
 *         overlayView.draw();
 *     } finally {
 *         host.endFrame();
 *     }
 * }
 * }</pre>
 *
 * <p>ImGui may be called only between the two. Misuse throws an {@link IllegalStateException} that says what to do.
 */
public sealed interface Host extends AutoCloseable permits WindowHost, GuestHost {
    /**
     * Attaches to a GLFW window, with an ImGui context of its own.
     *
     * @param faults takes failed ImGui assertions, fonts that do not load and exceptions from input listeners
     */
    static Host attach(long window, KeyClaims claims, Faults faults, Embedding... embedding) {
        Natives.load();
        return Requirements.explainingLwjgl(() -> new WindowHost(window, claims, faults, List.of(embedding)));
    }

    /** Draws inside the frames of the program's own ImGui context, and leaves input, fonts and GL to the program. */
    static Host guest(Faults faults) {
        Natives.load();
        return new GuestHost(faults);
    }

    /** Starts a frame, or returns false if the overlay is hidden or its window minimised. */
    boolean beginFrame();

    /** Finishes and draws the frame that {@link #beginFrame()} started. */
    void endFrame();

    Input input();

    Display display();

    /**
     * Frees what the calling thread owns. Call it for every call of the overlay's own close, since with a render thread, two threads own
     * a part each.
     */
    @Override
    void close();
}
