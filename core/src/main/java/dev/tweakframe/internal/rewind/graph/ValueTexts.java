package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.type.JdkTypes;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts a recorded value into a few words, without calling the program's {@code toString}. */
public final class ValueTexts {
    private static final int LONGEST = 40;

    private ValueTexts() {}

    public static String of(@Nullable Object value) {
        if (value == null) {
            return "null";
        } else if (value instanceof String text) {
            return '"' + (text.length() > LONGEST ? text.substring(0, LONGEST) + "..." : text) + '"';
        } else if (value instanceof Enum<?> constant) {
            return constant.name();
        }
        boolean plain = value instanceof Number || value instanceof Boolean || value instanceof Character;
        return plain && JdkTypes.owns(value.getClass()) ? value.toString() : describe(value);
    }

    /** Such as {@code Vec(1.0, 2.0)} for an immutable object of a few numbers, and else the name of the class. */
    private static String describe(Object value) {
        String name = MemberLookup.label(value.getClass());
        List<Field> fields = Members.of(value.getClass()).all().stream()
                .filter(field -> !Members.isStatic(field))
                .toList();
        boolean constant = fields.stream()
                .allMatch(field -> field.getType().isPrimitive() && Modifier.isFinal(field.getModifiers()));
        return !constant || fields.isEmpty() || fields.size() > 4
                ? name
                : fields.stream()
                        .map(field -> String.valueOf(Members.read(field, value)))
                        .collect(Collectors.joining(", ", name + "(", ")"));
    }
}
