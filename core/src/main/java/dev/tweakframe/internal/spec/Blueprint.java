package dev.tweakframe.internal.spec;

import dev.tweakframe.Apply;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What a dialog shows, and how it applies edits.
 *
 * @param root a group of the fields, or for an auto dialog the one value that is the object
 */
public record Blueprint(
        Definition root,
        @Nullable String title,
        boolean staged,
        @Nullable Consumer<Apply> handler,
        @Nullable Executor executor) {
    public static Blueprint of(Definition root) {
        return new Blueprint(root, null, false, null, null);
    }

    public boolean isAuto() {
        return root.kind() == Definition.Kind.VALUE;
    }

    public Blueprint showing(Definition root, String title) {
        return new Blueprint(root, title, staged, handler, executor);
    }
}
