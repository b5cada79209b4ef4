package dev.tweakframe.internal.table;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.fault.Refusal;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The element on one line of a table. It reads a fixed index, except while the user works in the table. Then it stays
 * with its element, so that an edit is not lost when the game removes an earlier one.
 */
final class LineSlot extends ElementSlot {
    private final int firstIndex;
    private final BooleanSupplier frozen;
    private @Nullable Object element;

    LineSlot(ElementSlot slot, BooleanSupplier frozen) {
        super(slot.parent(), slot.sequence(), slot.genericType(), (Integer) slot.position());
        firstIndex = index;
        this.frozen = frozen;
    }

    int index() {
        return index;
    }

    @Override
    public @Nullable Object read() {
        if (!frozen.getAsBoolean() || element == null || Records.isRecord(element)) {
            index = firstIndex;
            element = super.read();
            return element;
        }
        int found = TableElements.indexNear(owner(), index, element);
        if (found < 0) {
            throw Refusal.gone();
        }
        index = found;
        return element;
    }
}
