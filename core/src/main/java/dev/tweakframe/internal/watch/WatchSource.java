package dev.tweakframe.internal.watch;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.text.Texts;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a watch reads: one number, or one for each component of a vector.
 *
 * @param flag whether the number stands for a boolean
 * @param origin where the value lives, if that is known
 */
public record WatchSource(
        List<Part> parts, boolean flag, @Nullable WatchOrigin origin) {
    /**
     * One number.
     *
     * @param suffix what follows the name of the watch in the number's own name, such as {@code .x}
     * @param slot where the number is stored; null if the program computes it
     * @param toShown turns the stored number into the one that is plotted, as radians into degrees
     */
    public record Part(
            String suffix, DoubleSupplier stored, @Nullable Slot slot, DoubleUnaryOperator toShown) {
        static Part of(String suffix, Slot slot, boolean flag) {
            return new Part(
                    suffix,
                    flag ? () -> slot.readBoolean() ? 1 : 0 : slot::readDouble,
                    slot,
                    DoubleUnaryOperator.identity());
        }

        static Part computed(DoubleSupplier value) {
            return new Part("", value, null, DoubleUnaryOperator.identity());
        }

        double read() {
            return toShown.applyAsDouble(stored.getAsDouble());
        }
    }

    static WatchSource ofSlot(Slot slot, boolean flag) {
        return new WatchSource(List.of(Part.of("", slot, flag)), flag, null);
    }

    /** The slot of each part; empty if they are computed. */
    List<Slot> slots() {
        return parts.stream().map(Part::slot).filter(Objects::nonNull).toList();
    }

    public static WatchSource ofNumber(DoubleSupplier value) {
        return new WatchSource(List.of(Part.computed(Objects.requireNonNull(value, "value"))), false, null);
    }

    public static WatchSource ofFlag(BooleanSupplier condition) {
        Objects.requireNonNull(condition, "condition");
        return new WatchSource(List.of(Part.computed(() -> condition.getAsBoolean() ? 1 : 0)), true, null);
    }

    /** Follows the member, so a vector that the program replaces is still watched. */
    public static WatchSource ofMember(String name, Object owner, String member) {
        Slot slot = MemberSlot.named(ValueSlot.constant(Objects.requireNonNull(owner, "owner")), member);
        return read(name, slot).from(new WatchOrigin(slot, null));
    }

    WatchSource from(WatchOrigin origin) {
        return new WatchSource(parts, flag, origin);
    }

    private static WatchSource read(String name, Slot slot) {
        Class<?> type = Types.boxed(slot.valueType());
        if (type == Boolean.class) {
            return ofSlot(slot, true);
        }
        if (isNumber(type)) {
            return ofSlot(slot, false);
        }
        List<Part> components = Stream.of("x", "y", "z", "w")
                .map(Members.of(type)::find)
                .takeWhile(field -> field != null && isComponent(field))
                .map(field -> Part.of("." + field.getName(), MemberSlot.of(slot, field), false))
                .toList();
        if (components.size() < 2) {
            throw new IllegalArgumentException(Texts.quote(name) + " cannot be watched: " + type.getTypeName()
                    + " is not a number, a boolean or a vector. Watch a DoubleSupplier instead.");
        }
        return new WatchSource(components, false, null);
    }

    private static boolean isComponent(Field field) {
        return !Members.isStatic(field) && isNumber(Types.boxed(field.getType()));
    }

    private static boolean isNumber(Class<?> boxed) {
        return Number.class.isAssignableFrom(boxed);
    }
}
