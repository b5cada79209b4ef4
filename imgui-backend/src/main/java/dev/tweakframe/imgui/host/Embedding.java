package dev.tweakframe.imgui.host;

/**
 * The ways in which an engine can differ from a plain GLFW loop.
 *
 * <pre>{@code
 * Overlay overlay = Overlay.attach(window, Embedding.RENDER_THREAD);
 * }</pre>
 */
public enum Embedding {
    /** The overlay installs no GLFW callback. The program hands each event to {@link Input} itself. */
    FORWARDED_EVENTS,

    /**
     * The program polls events on the main thread and renders on another. Attach on the main thread, which needs no GL
     * context, and call {@link Input#sync()} there after each poll. Close the overlay on both threads: each frees what
     * it owns.
     */
    RENDER_THREAD
}
