package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.value.Control;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a row needs from the dialog that it belongs to. */
public interface RowOwner {
    /** Decides what a field with a value is, from the value that it has now. */
    Resolution resolve(RowNode node);

    /** A second row that shows the members of a row's value as they are stored; null if there is no difference. */
    default @Nullable RowNode asStored(RowNode row) {
        return null;
    }

    /** Whether the user has unlocked a row that seems to hold a native handle. */
    default boolean isUnlocked(RowNode row) {
        return false;
    }

    /** Tells that a row, which could be read before, has thrown. */
    void failed(RowNode node, Throwable fault);

    /**
     * A row's definition after its type's editors have been applied, and its control.
     *
     * @param assumptions the classes of value for which this result holds
     */
    record Resolution(FieldDefinition definition, Control control, List<TypeAssumption> assumptions) {}

    /** The assumption that a slot holds a value of some class, or null. */
    record TypeAssumption(Slot slot, @Nullable Class<?> type) {
        public static TypeAssumption of(Slot slot) {
            Object value = slot.read();
            return new TypeAssumption(slot, value == null ? null : value.getClass());
        }

        boolean holds() {
            Object value = slot.read();
            return (value == null ? null : value.getClass()) == type;
        }
    }
}
