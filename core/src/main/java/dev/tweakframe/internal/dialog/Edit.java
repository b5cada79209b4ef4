package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.inspect.Reshape;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.tree.Target;
import dev.tweakframe.internal.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to a field.
 *
 * @param value in the field's canonical form; or a {@link Reshape}; or {@link Unreadable}
 * @param exempt whether it only puts back what the program itself had there, outside the limits
 */
public record Edit(Target target, @Nullable Object value, boolean exempt) {
    /** Typed text that stands for no value. It waits in a staged dialog like any edit, and is refused like one. */
    public record Unreadable(String text, String reason) {}

    public Edit(Target target, @Nullable Object value) {
        this(target, value, false);
    }

    public Node row() {
        return target.row();
    }

    /** The pinned control, or null if the edit is to a collection's shape. */
    public @Nullable Value control() {
        return target.pinned().control() instanceof Value control ? control : null;
    }

    /** What the edited field says about an option. */
    <V> @Nullable V option(Option<V> option) {
        return target.pinned().definition().options().get(option);
    }

    public DialogModel dialog() {
        return DialogModel.of(row());
    }
}
