package dev.tweakframe.internal.binding;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** What to call an object, found without running any of its methods. */
public final class ObjectNames {
    private ObjectNames() {}

    /** A simple value's text; else the object's {@code name} member; else its class's simple name. */
    public static String of(@Nullable Object value) {
        if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        if (value == null || Types.isSimple(value)) {
            return String.valueOf(value);
        }
        if (value instanceof Class<?> type) {
            return Members.of(type).simpleName();
        }
        String name = member(value);
        return name != null ? name : Members.of(value.getClass()).simpleName();
    }

    /** The object's {@code name} member, if it has one that holds text. */
    public static @Nullable String member(Object value) {
        Field field = Members.of(value.getClass()).find("name");
        if (field == null || field.getType().isPrimitive()) {
            return null;
        }
        return Members.read(field, value) instanceof String name ? name : null;
    }
}
