package dev.tweakframe.internal.dialog;

import dev.tweakframe.CustomControl;
import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import org.jspecify.annotations.Nullable;

/** Carries the value of a row between the program's form, which a {@link CustomControl} uses, and the write path's. */
public final class CustomValue {
    private final RowNode row;
    private final ValueControl control;
    private @Nullable Object shown;
    private @Nullable Object shownEdit;

    /** For a row that has a {@link RowNode#customControl}. */
    public CustomValue(RowNode row) {
        this.row = row;
        control = (ValueControl) row.control();
    }

    /** The value to draw. A number is boxed, and a pending edit converted, only when it has changed. */
    public @Nullable Object read() {
        Edit.SetValue pending = DialogModel.of(row).pendingEdits().pendingValue(row);
        if (pending != null && pending.value() != shownEdit) {
            shown = control.toProgramValue(control.merge(control.read(), pending.value()));
        } else if (pending == null && !storage().holds(shown)) {
            shown = storage().read();
        }
        shownEdit = pending == null ? null : pending.value();
        return shown;
    }

    private Slot storage() {
        Slot slot = control.slot();
        while (slot instanceof ConvertedSlot converted) {
            slot = converted.source();
        }
        return slot;
    }

    /** The edit for a value that the control has given. Of a vector, it names only the components that differ. */
    public @Nullable Object editFor(Object value) {
        Object edit = control.accept(converted(control.slot(), value));
        return control instanceof VectorControl vector && vector.hasIndependentParts()
                ? vector.differing(edit, control.accept(shown))
                : edit;
    }

    private static @Nullable Object converted(Slot slot, Object value) {
        return slot instanceof ConvertedSlot conversion
                ? conversion.converted(converted(conversion.source(), value))
                : value;
    }
}
