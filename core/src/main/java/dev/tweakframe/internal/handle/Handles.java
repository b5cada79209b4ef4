package dev.tweakframe.internal.handle;

/** Opens a {@link Handle}. */
public final class Handles {
    private Handles() {}

    public static <C> C open(Handle<C> handle) {
        return handle.content;
    }
}
