package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and copies the numbers of a number, or of a small object such as a vector. */
public final class NumberFields {
    private static final int MAX_VECTOR_SIZE = 4;

    private NumberFields() {}

    /** Whether an object consists of two to four numbers and nothing else. */
    public static boolean isVector(@Nullable Object object) {
        if (object == null || object instanceof Class) {
            return false;
        }
        int numbers = of(object.getClass()).size();
        return numbers > 1
                && numbers <= MAX_VECTOR_SIZE
                && numbers == instanceFields(object.getClass()).count();
    }

    static List<Field> of(Class<?> type) {
        return instanceFields(type)
                .filter(field -> field.getType().isPrimitive() && Types.zero(field.getType()) instanceof Number)
                .toList();
    }

    private static Stream<Field> instanceFields(Class<?> type) {
        return Members.of(type).all().stream().filter(field -> !Members.isStatic(field));
    }

    /** The value of a number, or those of an object's numeric fields. */
    static double[] read(@Nullable Object value) {
        if (value instanceof Number number) {
            return new double[] {number.doubleValue()};
        }
        return value == null
                ? new double[0]
                : of(value.getClass()).stream()
                        .mapToDouble(
                                field -> ((Number) Objects.requireNonNull(Members.read(field, value))).doubleValue())
                        .toArray();
    }

    /** A number of the same type, or a copy of the object, with other values. Null if no such object can be made. */
    static @Nullable Object like(Object model, double[] numbers) {
        if (model instanceof Number) {
            return box(model.getClass(), numbers[0]);
        }
        Object copy = copy(model);
        List<Field> fields = of(model.getClass());
        for (int i = 0; copy != null && i < numbers.length; i++) {
            MemberSlot.of(ValueSlot.constant(copy), fields.get(i))
                    .write(box(fields.get(i).getType(), numbers[i]));
        }
        return copy;
    }

    /** A new object with the same primitive fields. Null if its class has no constructor without arguments. */
    public static @Nullable Object copy(Object original) {
        if (Records.isRecord(original) || Types.isFromJdk(original.getClass())) {
            return null;
        }
        try {
            Object copy = Types.instantiate(original.getClass());
            instanceFields(original.getClass())
                    .filter(field -> field.getType().isPrimitive())
                    .forEach(field ->
                            MemberSlot.of(ValueSlot.constant(copy), field).write(Members.read(field, original)));
            return copy;
        } catch (Refusal noConstructor) {
            return null;
        }
    }

    /** Whether {@link #copy} leaves nothing out. */
    static boolean hasOnlyPrimitives(Object object) {
        return instanceFields(object.getClass())
                .allMatch(field -> field.getType().isPrimitive());
    }

    private static Number box(Class<?> type, double value) {
        return switch (Types.boxed(type).getSimpleName()) {
            case "Byte" -> Byte.valueOf((byte) Math.round(value));
            case "Short" -> Short.valueOf((short) Math.round(value));
            case "Integer" -> Integer.valueOf((int) Math.round(value));
            case "Long" -> Long.valueOf(Math.round(value));
            case "Float" -> Float.valueOf((float) value);
            default -> Double.valueOf(value);
        };
    }
}
