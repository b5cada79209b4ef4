package dev.tweakframe.internal.binding;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes that belong together. Those into one record make a single copy of it, so its constructor validates them together
 * and never sees a state in between.
 */
public final class WriteBatch {
    private record Write(Slot slot, @Nullable Object value) {}

    private final List<Write> writes = new ArrayList<>();

    public void add(Slot slot, @Nullable Object value) {
        Slot stored = stored(slot);
        writes.add(
                stored instanceof RecordComponentSlot
                        ? new Write(stored, slot.unconverted(value))
                        : new Write(slot, value));
    }

    /** Throws the refusal that {@link #perform} would, as far as that can be known without writing. */
    public void check() {
        merged().forEach(write -> write.slot.checkWrite(write.value));
    }

    public void perform() {
        merged().forEach(write -> write.slot.write(write.value));
    }

    /** Replaces writes to components by one to their record, the innermost first, until no component is left. */
    private List<Write> merged() {
        List<Write> left = new ArrayList<>(writes);
        while (true) {
            Slot deepest = left.stream()
                    .map(Write::slot)
                    .max(Comparator.comparingInt(WriteBatch::depth))
                    .orElse(null);
            if (!(deepest instanceof RecordComponentSlot component)) {
                return left;
            }
            Map<Field, @Nullable Object> changes = new HashMap<>();
            for (Iterator<Write> each = left.iterator(); each.hasNext(); ) {
                Write write = each.next();
                if (write.slot instanceof RecordComponentSlot other && isSame(other.parent(), component.parent())) {
                    changes.put(other.field(), write.value);
                    each.remove();
                }
            }
            left.add(new Write(component.parent(), component.copyWith(changes)));
        }
    }

    private static Slot stored(Slot slot) {
        return slot instanceof ConvertedSlot converted ? stored(converted.source()) : slot;
    }

    private static int depth(Slot slot) {
        return slot instanceof RecordComponentSlot component ? 1 + depth(component.parent()) : 0;
    }

    private static boolean isSame(Slot a, Slot b) {
        if (a instanceof RecordComponentSlot first && b instanceof RecordComponentSlot second) {
            return first.field().equals(second.field()) && isSame(first.parent(), second.parent());
        }
        return a.isSamePlace(b);
    }
}
