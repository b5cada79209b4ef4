package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Members;
import java.lang.reflect.Array;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Estimates of memory, for a 64-bit JVM with compressed references. */
public final class MemorySizes {
    public static final int REFERENCE = 4;
    public static final int ARRAY_HEADER = 16;

    /** An element of a linked or hashed container, with its share of the table. */
    static final int NODE = 44;

    static final int SMALLEST_BACKING_ARRAY = 48;

    private static final int OBJECT_HEADER = 12;
    private static final int ALIGNMENT = 8;

    private static final ClassValue<Long> INSTANCES = new ClassValue<>() {
        @Override
        protected Long computeValue(Class<?> type) {
            return type.isArray() ? ARRAY_HEADER : aligned(OBJECT_HEADER + fieldBytes(type));
        }
    };

    private MemorySizes() {}

    /** The size of an {@code int[]}. */
    public static long ofWords(int count) {
        return ARRAY_HEADER + aligned((long) count * Integer.BYTES);
    }

    /** The size of an object's header and fields. */
    public static long ofInstance(Class<?> type) {
        return INSTANCES.get(type);
    }

    /** The size of what a value that is kept whole has beyond its fields, such as the characters of a string. */
    static long behind(Object value) {
        if (value instanceof String text) {
            return ARRAY_HEADER + aligned(text.length());
        } else if (value instanceof SavedState saved) {
            return saved.bytes();
        }
        Class<?> elementType = value.getClass().componentType();
        return elementType == null ? 0 : aligned((long) Array.getLength(value) * ofField(elementType));
    }

    static int ofField(Class<?> type) {
        return switch (type.getName()) {
            case "long", "double" -> 8;
            case "short", "char" -> 2;
            case "byte", "boolean" -> 1;
            default -> 4;
        };
    }

    static long aligned(long bytes) {
        return (bytes + ALIGNMENT - 1) & -ALIGNMENT;
    }

    private static long fieldBytes(@Nullable Class<?> type) {
        if (type == null) {
            return 0;
        }
        try {
            return fieldBytes(type.getSuperclass())
                    + Arrays.stream(type.getDeclaredFields())
                            .filter(field -> !Members.isStatic(field))
                            .mapToInt(field -> ofField(field.getType()))
                            .sum();
        } catch (LinkageError missingClass) {
            return 0;
        }
    }
}
