package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is known about Java's types. */
public final class Types {
    private static final Map<Class<?>, Object> ZEROS = Map.of(
            Boolean.class,
            false,
            Character.class,
            ' ',
            Byte.class,
            (byte) 0,
            Short.class,
            (short) 0,
            Integer.class,
            0,
            Long.class,
            0L,
            Float.class,
            0f,
            Double.class,
            0.0,
            String.class,
            "");

    private Types() {}

    /** The one unchecked cast: rows are typed at run time, while the API is typed for the program. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
    public static <T> T cast(@Nullable Object value) {
        return (T) value;
    }

    public static Class<?> boxed(Class<?> type) {
        return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
    }

    /** The first value of a primitive, a string or an enum; null for any other type. */
    public static @Nullable Object zero(Class<?> type) {
        if (type.isEnum()) {
            return Arrays.stream(type.getEnumConstants()).findFirst().orElse(null);
        }
        return ZEROS.get(boxed(type));
    }

    /** Whether a value is null, a box, a string or an enum constant, whose methods are not the program's. */
    public static boolean isSimple(@Nullable Object value) {
        return value == null || value instanceof Enum || ZEROS.containsKey(value.getClass());
    }

    public static boolean isFromJdk(Class<?> type) {
        return type.getModule() == Object.class.getModule();
    }

    /** Whether two values are the same, found out without the program's own {@code equals}. */
    public static boolean same(@Nullable Object a, @Nullable Object b) {
        return a == b || (a != null && isSimple(a) && a.equals(b));
    }

    /** Like {@link #same}, and also true of a record and its copy. */
    public static boolean alike(@Nullable Object a, @Nullable Object b) {
        return alike(a, b, 8);
    }

    private static boolean alike(@Nullable Object a, @Nullable Object b, int depth) {
        if (same(a, b)) {
            return true;
        }
        if (a == null || !Records.isRecord(a) || b == null || a.getClass() != b.getClass() || depth == 0) {
            return false;
        }
        Members members = Members.of(a.getClass());
        return members.closedHint() == null
                && members.all().stream()
                        .allMatch(field -> alike(Members.read(field, a), Members.read(field, b), depth - 1));
    }

    public static Class<?> raw(Type type) {
        if (type instanceof ParameterizedType parameterized) {
            return raw(parameterized.getRawType());
        }
        if (type instanceof WildcardType wildcard) {
            return raw(wildcard.getUpperBounds()[0]);
        }
        return type instanceof Class<?> plain ? plain : Object.class;
    }

    /** A type argument of one of the JDK's containers as it was declared, or {@code Object}. */
    public static Type argument(Type container, int index) {
        if (container instanceof ParameterizedType parameterized && isFromJdk(raw(container))) {
            Type[] arguments = parameterized.getActualTypeArguments();
            return index < arguments.length ? arguments[index] : Object.class;
        }
        return Object.class;
    }

    /** Whether a collection or map is of a class that is known to refuse every change. */
    public static boolean isUnmodifiable(Object container) {
        return UNMODIFIABLE.get(container.getClass());
    }

    private static final ClassValue<Boolean> UNMODIFIABLE = new ClassValue<>() {
        private final Pattern names = Pattern.compile(
                "java\\.util\\.(ImmutableCollections|Collections\\$(Unmodifiable|Empty|Singleton|Copies)).*"
                        + "|com\\.google\\.common\\.collect\\..*Immutable.*|kotlin\\.collections\\.Empty.*");

        @Override
        protected Boolean computeValue(Class<?> type) {
            return names.matcher(type.getName()).matches();
        }
    };

    /** A new object from a class's constructor without arguments. */
    public static Object instantiate(Class<?> type) {
        try {
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.trySetAccessible();
            return constructor.newInstance();
        } catch (InvocationTargetException e) {
            throw Refusal.from(e);
        } catch (ReflectiveOperationException e) {
            throw new Refusal(Members.of(type).simpleName() + " has no usable constructor without arguments");
        }
    }
}
