package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Classes that are edited by making a changed copy: records, and Kotlin's data classes that have only {@code val}s. */
public final class Records {
    private static final ClassValue<List<Field>> COMPONENTS = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (!type.isRecord()) {
                return KotlinClasses.immutableDataProperties(type);
            }
            return Arrays.stream(type.getRecordComponents())
                    .flatMap(component -> Stream.ofNullable(Members.of(type).find(component.getName())))
                    .toList();
        }
    };

    private Records() {}

    public static boolean isRecord(@Nullable Object value) {
        return value instanceof Record
                || (value != null && !componentsOf(value.getClass()).isEmpty());
    }

    /** The fields that the constructor takes, in its order; none for any other class. */
    public static List<Field> componentsOf(Class<?> type) {
        return COMPONENTS.get(type);
    }

    /** Calls the constructor. What it throws becomes a {@link Refusal}. */
    public static Object create(Class<?> type, Function<Field, @Nullable Object> valueOf) {
        List<Field> components = componentsOf(type);
        try {
            Constructor<?> constructor = type.getDeclaredConstructor(
                    components.stream().map(Field::getType).toArray(Class<?>[]::new));
            constructor.setAccessible(true);
            return constructor.newInstance(components.stream().map(valueOf).toArray());
        } catch (ReflectiveOperationException e) {
            throw Refusal.from(e);
        }
    }
}
