package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.ConvertedSlot;
import dev.tweakframe.internal.binding.KotlinClasses;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Shows the value classes of Kotlin's library, which are stored as plain numbers, as what they mean. */
public final class KotlinValues {
    // The compiler adds a hash of the value class to the name of each getter that returns one.
    private static final String UNSIGNED_BYTE = "w2LRezQ";
    private static final String UNSIGNED_SHORT = "Mh2AYeg";
    private static final String UNSIGNED_INT = "pVg5ArA";
    private static final String UNSIGNED_LONG = "s-VKNKU";
    private static final String DURATION = "UwyO8pc";

    /** The hash of each of those classes, by its name in the package {@code kotlin}. */
    static final Map<String, String> HASHES = Map.of(
            "UByte", UNSIGNED_BYTE,
            "UShort", UNSIGNED_SHORT,
            "UInt", UNSIGNED_INT,
            "ULong", UNSIGNED_LONG,
            "time.Duration", DURATION);

    public static final UnaryOperator<Slot> UNCONVERTED = slot -> slot;

    private KotlinValues() {}

    /** What turns the slot of a property into the one to show. */
    public static UnaryOperator<Slot> converterFor(Field field, String property) {
        String hash = KotlinClasses.valueClassHash(field, property);
        return hash == null
                ? UNCONVERTED
                : converter(hash, field.getDeclaringClass().getClassLoader());
    }

    /** The same for a slot that holds the value in an object, as a nullable property, a list or a delegate does. */
    static UnaryOperator<Slot> converterForBoxes(Class<?> type, String hash) {
        Method unbox = Methods.require(type, "unbox-impl");
        Method box = Methods.require(type, "box-impl", unbox.getReturnType());
        UnaryOperator<Slot> converter = converter(hash, type.getClassLoader());
        return slot -> converter.apply(new ConvertedSlot(
                slot,
                unbox.getReturnType(),
                boxed -> Objects.requireNonNull(Methods.call(unbox, boxed)),
                bits -> Objects.requireNonNull(Methods.call(box, null, bits))));
    }

    private static UnaryOperator<Slot> converter(String hash, ClassLoader loader) {
        return switch (hash) {
            case UNSIGNED_BYTE -> slot -> unsigned(slot, Byte.SIZE, Long::byteValue);
            case UNSIGNED_SHORT -> slot -> unsigned(slot, Short.SIZE, Long::shortValue);
            case UNSIGNED_INT -> slot -> unsigned(slot, Integer.SIZE, Long::intValue);
            case UNSIGNED_LONG ->
                slot -> new ConvertedSlot(
                        slot,
                        String.class,
                        bits -> Long.toUnsignedString((Long) bits),
                        text -> Long.parseUnsignedLong(text.toString().strip()));
            case DURATION -> duration(loader);
            default -> UNCONVERTED;
        };
    }

    private static Slot unsigned(Slot slot, int size, Function<Long, Object> narrow) {
        long highest = (1L << size) - 1;
        return new ConvertedSlot(slot, Long.class, bits -> ((Number) bits).longValue() & highest, shown -> {
            long value = (Long) shown;
            if (value < 0 || value > highest) {
                throw new Refusal(value < 0 ? "at least 0" : "at most " + highest);
            }
            return narrow.apply(value);
        });
    }

    private static UnaryOperator<Slot> duration(ClassLoader loader) {
        try {
            Class<?> type = Class.forName("kotlin.time.Duration", true, loader);
            Object companion =
                    Objects.requireNonNull(Members.read(Members.of(type).require("Companion"), type));
            Method format = Methods.require(type, "toString-impl", long.class);
            Method parse = Methods.require(companion.getClass(), "parse-" + DURATION, String.class);
            return slot -> new ConvertedSlot(
                    slot,
                    String.class,
                    bits -> Objects.requireNonNull(Methods.call(format, null, bits)),
                    text -> Objects.requireNonNull(
                            Methods.call(parse, companion, text.toString().strip())));
        } catch (ClassNotFoundException | IllegalArgumentException otherVersion) {
            return UNCONVERTED;
        }
    }
}
