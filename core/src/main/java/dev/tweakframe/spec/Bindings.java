package dev.tweakframe.spec;

import dev.tweakframe.Binding;
import dev.tweakframe.internal.binding.AccessorSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says where in the program's data a field's value lives. Meant for a static import. A place that does not exist throws
 * {@link IllegalArgumentException} at once. With a null setter, a binding is read-only.
 *
 * <pre>{@code
 * Spec.of(
 *         field("Speed", member(hero, "speed")),
 *         field("First gear", element(ratios, 0)),
 *         field("Lives", ofInt(hero::lives, hero::setLives)));
 * }</pre>
 */
public final class Bindings {
    private Bindings() {}

    /**
     * {@return a binding to a field of an object, be it private, inherited or static} The target may be a {@link Class},
     * for a static field, or another {@link Binding}, for a field of whatever that one holds.
     */
    public static <T> Binding<T> member(Object target, String name) {
        return MemberSlot.named(holding(target), name).typed();
    }

    /** {@return a binding to an index of a list, an array or a NIO buffer} */
    public static <T> Binding<T> element(Object sequence, int index) {
        return ElementSlot.of(holding(sequence), index).typed();
    }

    /** {@return a binding to the value under a key of a map} */
    public static <K, V> Binding<V> entry(Map<K, V> map, K key) {
        return MapValueSlot.of(map, key).typed();
    }

    /** {@return a binding to a getter and a setter of any type} */
    public static <T> Binding<T> ofObject(
            Class<T> type, Supplier<? extends T> getter, @Nullable Consumer<? super T> setter) {
        return AccessorSlot.of(Types.boxed(type), getter, setter).typed();
    }

    /** {@return a binding to a getter and a setter of a {@code boolean}} */
    public static Binding<Boolean> ofBoolean(BooleanSupplier getter, @Nullable Consumer<Boolean> setter) {
        return AccessorSlot.of(boolean.class, getter::getAsBoolean, setter).typed();
    }

    /** {@return a binding to a getter and a setter of an {@code int}, read without boxing} */
    public static Binding<Integer> ofInt(IntSupplier getter, @Nullable Consumer<Integer> setter) {
        return AccessorSlot.whole(int.class, getter::getAsInt, setter).typed();
    }

    /** {@return a binding to a getter and a setter of a {@code long}, read without boxing} */
    public static Binding<Long> ofLong(LongSupplier getter, @Nullable Consumer<Long> setter) {
        return AccessorSlot.whole(long.class, getter, setter).typed();
    }

    /** {@return a binding to a getter and a setter of a {@code float}, read without boxing} */
    public static Binding<Float> ofFloat(DoubleSupplier getter, @Nullable Consumer<Float> setter) {
        return AccessorSlot.decimal(float.class, getter, setter).typed();
    }

    /** {@return a binding to a getter and a setter of a {@code double}, read without boxing} */
    public static Binding<Double> ofDouble(DoubleSupplier getter, @Nullable Consumer<Double> setter) {
        return AccessorSlot.decimal(double.class, getter, setter).typed();
    }

    private static Slot holding(Object target) {
        Objects.requireNonNull(target, "Cannot bind to null");
        return target instanceof Binding<?> binding ? Slot.of(binding) : ValueSlot.constant(target);
    }
}
