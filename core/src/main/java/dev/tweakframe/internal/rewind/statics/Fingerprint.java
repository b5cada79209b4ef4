package dev.tweakframe.internal.rewind.statics;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.JdkTypes;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Sums up a static field's value and the first few values inside it, without allocating or calling the program. */
final class Fingerprint {
    private static final int MOST_VALUES = 32;
    private static final int DEPTH = 3;

    private static final ClassValue<Field[]> INSTANCE_FIELDS = new ClassValue<>() {
        @Override
        protected Field[] computeValue(Class<?> type) {
            return Members.of(type).all().stream()
                    .filter(field -> !Members.isStatic(field))
                    .toArray(Field[]::new);
        }
    };

    private final Predicate<Object> isAccountedFor;
    private int valuesLeft;

    /** It does not look inside the objects that the test accepts. */
    Fingerprint(Predicate<Object> isAccountedFor) {
        this.isAccountedFor = isAccountedFor;
    }

    /** {@code deep} says whether to look inside the object that the field refers to. */
    long of(Field field, boolean deep) {
        valuesLeft = MOST_VALUES;
        try {
            return ofField(field, null, deep ? DEPTH : 0);
        } catch (IllegalAccessException | RuntimeException unreadable) {
            return 0;
        }
    }

    private long ofField(Field field, @Nullable Object owner, int depth) throws IllegalAccessException {
        Class<?> type = field.getType();
        if (type == boolean.class) {
            return field.getBoolean(owner) ? 1 : 0;
        } else if (type == float.class || type == double.class) {
            return Double.doubleToLongBits(field.getDouble(owner));
        }
        return type.isPrimitive() ? field.getLong(owner) : ofObject(field.get(owner), depth);
    }

    private long ofObject(@Nullable Object value, int depth) throws IllegalAccessException {
        long sum = System.identityHashCode(value);
        if (value == null || depth == 0 || isAccountedFor.test(value)) {
            return sum;
        } else if (value.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(value) && valuesLeft-- > 0; i++) {
                sum = 31 * sum + ofElement(value, i, depth - 1);
            }
        } else if (JdkTypes.owns(value.getClass())) {
            sum = 31 * sum + ofJdkObject(value, depth - 1);
        } else {
            Field[] fields = INSTANCE_FIELDS.get(value.getClass());
            for (int i = 0; i < fields.length && valuesLeft-- > 0; i++) {
                sum = 31 * sum + ofField(fields[i], value, depth - 1);
            }
        }
        return sum;
    }

    private long ofElement(Object array, int index, int depth) throws IllegalAccessException {
        if (array instanceof Object[] references) {
            return ofObject(references[index], depth);
        } else if (array instanceof boolean[] flags) {
            return flags[index] ? 1 : 0;
        }
        return Double.doubleToLongBits(Array.getDouble(array, index));
    }

    private long ofJdkObject(Object value, int depth) throws IllegalAccessException {
        if (value instanceof ArrayList<?> list) {
            long sum = list.size();
            for (int i = 0; i < list.size() && valuesLeft-- > 0; i++) {
                sum = 31 * sum + ofObject(list.get(i), depth);
            }
            return sum;
        } else if (value instanceof Collection<?> collection) {
            return collection.size();
        } else if (value instanceof Map<?, ?> map) {
            return map.size();
        } else if (value instanceof AtomicReference<?> reference) {
            return ofObject(reference.get(), depth);
        } else if (value instanceof AtomicBoolean flag) {
            return flag.get() ? 1 : 0;
        }
        return value instanceof Number number ? number.longValue() : 0;
    }
}
