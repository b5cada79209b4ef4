package dev.tweakframe.internal.binding;

import org.jspecify.annotations.Nullable;

/** A slot that holds its value itself. */
public final class ValueSlot extends Slot {
    private final Class<?> type;
    private final boolean writable;
    private volatile @Nullable Object value;

    public ValueSlot(Class<?> type, @Nullable Object value) {
        this(type, value, true);
    }

    private ValueSlot(Class<?> type, @Nullable Object value, boolean writable) {
        this.type = type;
        this.value = value;
        this.writable = writable;
    }

    public static ValueSlot constant(@Nullable Object value) {
        return new ValueSlot(value == null ? Object.class : value.getClass(), value, false);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public @Nullable Object read() {
        return value;
    }

    @Override
    public boolean isWritable() {
        return writable;
    }

    @Override
    public void write(@Nullable Object value) {
        this.value = value;
    }

    @Override
    public @Nullable Object holder() {
        return writable ? null : value;
    }

    @Override
    public Slot movedTo(Object holder) {
        return constant(holder);
    }
}
