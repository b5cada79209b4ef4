package dev.tweakframe.internal.binding;

import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A getter and a setter. The getter of a primitive type is one of the JDK's primitive suppliers. */
public final class AccessorSlot extends Slot {
    private final Class<?> type;
    private final Supplier<?> boxing;
    private final @Nullable DoubleSupplier decimal;
    private final @Nullable LongSupplier whole;
    private final @Nullable Consumer<Object> setter;

    private AccessorSlot(
            Class<?> type,
            Supplier<?> boxing,
            @Nullable DoubleSupplier decimal,
            @Nullable LongSupplier whole,
            @Nullable Consumer<?> setter) {
        this.type = type;
        this.boxing = boxing;
        this.decimal = decimal;
        this.whole = whole;
        this.setter = Types.cast(setter);
    }

    public static AccessorSlot of(Class<?> type, Supplier<?> getter, @Nullable Consumer<?> setter) {
        return new AccessorSlot(type, getter, null, null, setter);
    }

    /** For {@code float} and {@code double}. */
    public static AccessorSlot decimal(Class<?> type, DoubleSupplier getter, @Nullable Consumer<?> setter) {
        Supplier<?> boxing = type == float.class ? () -> (float) getter.getAsDouble() : getter::getAsDouble;
        return new AccessorSlot(type, boxing, getter, null, setter);
    }

    /** For {@code int} and {@code long}. */
    public static AccessorSlot whole(Class<?> type, LongSupplier getter, @Nullable Consumer<?> setter) {
        Supplier<?> boxing = type == int.class ? () -> (int) getter.getAsLong() : getter::getAsLong;
        return new AccessorSlot(type, boxing, () -> (double) getter.getAsLong(), getter, setter);
    }

    @Override
    public Class<?> type() {
        return type;
    }

    @Override
    public @Nullable Object read() {
        return boxing.get();
    }

    @Override
    public double readDouble() {
        return decimal != null ? decimal.getAsDouble() : super.readDouble();
    }

    @Override
    public long readLong() {
        return whole != null ? whole.getAsLong() : super.readLong();
    }

    @Override
    public boolean callsProgram() {
        return true;
    }

    @Override
    public boolean isWritable() {
        return setter != null;
    }

    @Override
    public void write(@Nullable Object value) {
        Objects.requireNonNull(setter).accept(value);
    }
}
