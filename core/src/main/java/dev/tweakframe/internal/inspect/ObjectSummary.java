package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.text.NumberText;
import dev.tweakframe.internal.type.TypeRegistry;
import java.lang.reflect.Field;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The few members that tell an object from others of its class, for a row that is closed. Reading them allocates nothing. */
public final class ObjectSummary {
    private static final int MAX_PARTS = 4;

    /** One member: a number, a boolean, a string or an enum constant. Its label ends in a space. */
    public record Part(String label, Field field) {

        /** The member's value if it is text, a boolean or an enum constant; null if it is a number or null. */
        public @Nullable String text(Object object) {
            try {
                if (field.getType() == boolean.class) {
                    return String.valueOf(field.getBoolean(object));
                }
                Object value = field.getType().isPrimitive() ? null : field.get(object);
                return value instanceof Enum<?> constant ? constant.name() : (String) value;
            } catch (IllegalAccessException e) {
                throw Refusal.from(e);
            }
        }

        /** Appends the member's value if it is a number. */
        public void appendNumber(Object object, StringBuilder out) {
            try {
                Class<?> type = field.getType();
                if (type == float.class || type == double.class) {
                    NumberText.append(out, field.getDouble(object), NumberText.AUTOMATIC);
                } else if (type.isPrimitive() && type != boolean.class) {
                    out.append(field.getLong(object));
                }
            } catch (IllegalAccessException e) {
                throw Refusal.from(e);
            }
        }
    }

    private static final ClassValue<List<Part>> PARTS = new ClassValue<>() {
        @Override
        protected List<Part> computeValue(Class<?> type) {
            return ClassRows.of(type).plainMembers().entrySet().stream()
                    .filter(member -> isSummarised(member.getKey()))
                    .sorted(Comparator.comparingInt(member -> rank(member.getKey(), type)))
                    .limit(MAX_PARTS)
                    .map(member -> new Part(member.getValue() + " ", member.getKey()))
                    .toList();
        }
    };

    private ObjectSummary() {}

    /** The name is left out, since the row shows that already. */
    public static List<Part> partsOf(Object object) {
        return PARTS.get(object.getClass());
    }

    private static boolean isSummarised(Field field) {
        Class<?> type = field.getType();
        boolean simple = (type.isPrimitive() && type != char.class) || type.isEnum() || type == String.class;
        return simple && !(type == String.class && field.getName().equals("name"));
    }

    /** What identifies an object comes first, and what its engine declares comes last. */
    private static int rank(Field field, Class<?> type) {
        if (Set.of("id", "type", "kind").contains(field.getName())) {
            return 0;
        }
        return field.getDeclaringClass() == type || !TypeRegistry.isEngineClass(field.getDeclaringClass()) ? 1 : 2;
    }
}
