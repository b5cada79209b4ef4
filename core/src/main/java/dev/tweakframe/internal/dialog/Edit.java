package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.inspect.CollectionChange;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import org.jspecify.annotations.Nullable;

/**
 * A value on its way to a field.
 *
 * @param value in the field's canonical form; or a {@link CollectionChange}; or {@link Unreadable}
 * @param ignoresLimits whether it only puts back what the program itself had there, outside the limits
 */
public record Edit(EditTarget target, @Nullable Object value, boolean ignoresLimits) {
    /** Typed text that stands for no value. It waits in a staged dialog like any edit, and is refused like one. */
    public record Unreadable(String text, String reason) {}

    public Edit(EditTarget target, @Nullable Object value) {
        this(target, value, false);
    }

    public RowNode row() {
        return target.row();
    }

    /** The pinned control, or null if the edit is to a collection's shape. */
    public @Nullable ValueControl control() {
        return target.pinned().control() instanceof ValueControl control ? control : null;
    }

    /** What the edited field says about an option. */
    <V> @Nullable V option(Attribute<V> attribute) {
        return target.pinned().definition().attributes().get(attribute);
    }

    public DialogModel dialog() {
        return DialogModel.of(row());
    }
}
