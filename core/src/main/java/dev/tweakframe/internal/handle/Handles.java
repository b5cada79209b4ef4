package dev.tweakframe.internal.handle;

import java.util.Objects;

/** Gets the internal object out of a {@link Handle}. */
public final class Handles {
    private Handles() {}

    public static <C> C open(Handle<C> handle) {
        return Objects.requireNonNull(handle, "A spec, a field or a menu item is null").content;
    }
}
