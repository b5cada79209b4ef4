package dev.tweakframe.internal.dialog;

import dev.tweakframe.internal.inspect.StructureChange;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import org.jspecify.annotations.Nullable;

/** A request to change what a row shows. */
public sealed interface Edit {
    EditTarget target();

    default RowNode row() {
        return target().row();
    }

    default DialogModel dialog() {
        return DialogModel.of(row());
    }

    /**
     * Gives a field a value.
     *
     * @param value in the form of the field's {@link ValueControl}
     * @param ignoresLimits whether it only puts back a value that the program itself had outside the limits
     */
    record SetValue(EditTarget target, @Nullable Object value, boolean ignoresLimits) implements Edit {
        public SetValue(EditTarget target, @Nullable Object value) {
            this(target, value, false);
        }

        public ValueControl control() {
            return target.control();
        }
    }

    /** Adds, removes or moves an element, or puts another object into a member. */
    record Restructure(EditTarget target, StructureChange change) implements Edit {}

    /** Typed text that is no valid value. It waits in a staged dialog like any edit, and is then refused. */
    record Unreadable(EditTarget target, String text, String reason) implements Edit {}
}
