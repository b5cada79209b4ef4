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
    /** One number, and what follows the name of the watch in its own name, such as {@code .x}. */
    public record Part(String suffix, DoubleSupplier reader) {}

    public static WatchSource ofNumber(DoubleSupplier value) {
        return new WatchSource(List.of(new Part("", Objects.requireNonNull(value, "value"))), false, null);
    }

    public static WatchSource ofFlag(BooleanSupplier condition) {
        Objects.requireNonNull(condition, "condition");
        return new WatchSource(List.of(new Part("", () -> condition.getAsBoolean() ? 1 : 0)), true, null);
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
            return ofFlag(slot::readBoolean);
        }
        if (isNumber(type)) {
            return ofNumber(slot::readDouble);
        }
        List<Part> components = Stream.of("x", "y", "z", "w")
                .map(Members.of(type)::find)
                .takeWhile(field -> field != null && isComponent(field))
                .map(field -> new Part("." + field.getName(), MemberSlot.of(slot, field)::readDouble))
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
