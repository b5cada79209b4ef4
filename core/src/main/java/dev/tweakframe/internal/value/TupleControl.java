package dev.tweakframe.internal.value;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.binding.WriteBatch;
import dev.tweakframe.internal.fault.Refusal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/** A value made of parts that are edited in place. Only the parts that an edit names are checked and written. */
public abstract class TupleControl<P extends ValueControl> extends ValueControl {
    protected TupleControl(Slot slot) {
        super(slot);
    }

    /** The parts of what a slot holds: this value's own slot, or one with a copy. */
    protected abstract List<P> partsOf(Slot whole);

    /** The parts of this value. */
    public abstract List<P> parts();

    /** An object like the given one that may be changed without touching it, or null if none can be made. */
    protected abstract @Nullable Object duplicate(Object whole);

    /** The edit that changes one part. */
    public final Object editOf(int index, @Nullable Object part) {
        @Nullable Object[] edit = new Object[parts().size()];
        edit[index] = part;
        return Arrays.asList(edit);
    }

    protected static List<@Nullable Object> list(@Nullable Object tuple) {
        return tuple == null ? List.of() : Types.cast(tuple);
    }

    /** Runs an action for each part that an edit names. */
    protected static <P> void forEach(List<P> parts, @Nullable Object edit, BiConsumer<P, Object> action) {
        List<@Nullable Object> values = list(edit);
        if (values.size() != parts.size()) {
            throw Refusal.gone();
        }
        for (int i = 0; i < values.size(); i++) {
            Object value = values.get(i);
            if (value != null) {
                action.accept(parts.get(i), value);
            }
        }
    }

    @Override
    public void sample() {
        List<P> parts = parts();
        for (int i = 0; i < parts.size(); i++) {
            parts.get(i).sample();
        }
    }

    @Override
    public void show(@Nullable Object edit) {
        if (list(edit).size() == parts().size()) {
            forEach(parts(), edit, ValueControl::show);
        }
    }

    @Override
    public boolean isWritable() {
        return !parts().isEmpty() && parts().get(0).isWritable();
    }

    @Override
    protected final boolean isNullable() {
        return false;
    }

    @Override
    public final Object read() {
        return read(parts());
    }

    protected static Object read(List<? extends ValueControl> parts) {
        return parts.stream().map(ValueControl::read).toList();
    }

    @Override
    public final void plan(@Nullable Object edit, WriteBatch writes) {
        forEach(parts(), edit, (part, value) -> part.plan(value, writes));
    }

    @Override
    public final Object merge(@Nullable Object under, @Nullable Object edit) {
        return combine(under, edit, (old, part) -> part == null ? old : part);
    }

    @Override
    public final Object onlyPartsOf(@Nullable Object edit, @Nullable Object whole) {
        return combine(whole, edit, (old, part) -> part == null ? null : old);
    }

    @Override
    public final Object withChangedParts(@Nullable Object edit, @Nullable Object before, @Nullable Object after) {
        return merge(edit, differing(after, before));
    }

    /** The parts of a value that are not the same in another, with null for the rest. */
    public final Object differing(@Nullable Object value, @Nullable Object other) {
        return combine(other, value, (old, part) -> Objects.equals(old, part) ? null : part);
    }

    private static Object combine(@Nullable Object under, @Nullable Object edit, BinaryOperator<@Nullable Object> how) {
        List<@Nullable Object> result = new ArrayList<>(list(edit));
        if (list(under).size() == result.size()) {
            for (int i = 0; i < result.size(); i++) {
                result.set(i, how.apply(list(under).get(i), result.get(i)));
            }
        }
        return result;
    }

    @Override
    public final boolean same(@Nullable Object a, @Nullable Object b) {
        return Objects.equals(a, b);
    }

    @Override
    public final @Nullable Object toProgramValue(@Nullable Object value) {
        Object duplicate = duplicate(slot.get());
        if (duplicate == null) {
            return slot.get();
        }
        ValueSlot copy = new ValueSlot(ValueSlot.constant(duplicate).valueType(), duplicate);
        WriteBatch writes = new WriteBatch();
        forEach(partsOf(copy), value, (part, each) -> part.plan(each, writes));
        writes.perform();
        return slot.unconverted(copy.read());
    }
}
