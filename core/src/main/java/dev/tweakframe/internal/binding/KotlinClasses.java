package dev.tweakframe.internal.binding;

import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Recognises what the Kotlin compiler makes of classes and properties, by its conventions and without its library. */
public final class KotlinClasses {
    private static final String DELEGATE_SUFFIX = "$delegate";

    private KotlinClasses() {}

    public static boolean isKotlin(Class<?> type) {
        return metadataOf(type).findAny().isPresent();
    }

    private static Stream<Annotation> metadataOf(Class<?> type) {
        return Arrays.stream(type.getDeclaredAnnotations())
                .filter(annotation -> annotation.annotationType().getName().equals("kotlin.Metadata"));
    }

    /** The properties of a data class's constructor if all its properties are {@code val}s; else none. */
    static List<Field> immutableDataProperties(Class<?> type) {
        if (!isKotlin(type)) {
            return List.of();
        }
        List<Field> fields = Members.of(type).all().stream()
                .filter(field -> !Members.isStatic(field))
                .toList();
        long count = Methods.declaredBy(type).stream()
                .filter(method -> method.getName().matches("component\\d+(-.+)?"))
                .count();
        boolean immutable = fields.stream().allMatch(field -> Modifier.isFinal(field.getModifiers()));
        return immutable
                ? fields.stream()
                        .filter(field -> field.getDeclaringClass() == type)
                        .limit(count)
                        .toList()
                : List.of();
    }

    /**
     * The property that a field stores: {@code level} for {@code level$delegate}, and {@code mana} for a {@code _mana}
     * behind a getter. For any other field, its name.
     */
    public static String propertyName(Field field) {
        String name = field.getName();
        Class<?> type = field.getDeclaringClass();
        if (isDelegate(field)) {
            return name.substring(0, name.length() - DELEGATE_SUFFIX.length());
        }
        boolean backing = name.length() > 1
                && name.startsWith("_")
                && isKotlin(type)
                && Members.of(type).find(name.substring(1)) == null
                && getterName(field, name.substring(1)) != null;
        return backing ? name.substring(1) : name;
    }

    /** Whether a field holds the delegate of a property, and not its value. */
    static boolean isDelegate(Field field) {
        return field.getName().endsWith(DELEGATE_SUFFIX) && isKotlin(field.getDeclaringClass());
    }

    /** The name of a property's getter. For a value class it ends in a hash of that class, as {@code getAmmo-pVg5ArA} does. */
    private static @Nullable String getterName(Field field, String property) {
        String plain = "get" + Character.toUpperCase(property.charAt(0)) + property.substring(1);
        return accessorsOf(field)
                .filter(method -> method.getParameterCount() == 0)
                .map(Method::getName)
                .filter(name -> name.equals(plain) || name.equals(property) || name.startsWith(plain + "-"))
                .findFirst()
                .orElse(null);
    }

    /** The hash in the name of a property's getter, if the field holds the inside of a value class; else null. */
    public static @Nullable String valueClassHash(Field field, String property) {
        boolean unboxed = field.getType().isPrimitive() || field.getType() == String.class;
        String getter = unboxed && isKotlin(field.getDeclaringClass()) ? getterName(field, property) : null;
        return getter == null || !getter.contains("-") ? null : getter.substring(getter.indexOf('-') + 1);
    }

    /** A delegate keeps a value class in an object, but the property's setter takes the plain value inside it. */
    static @Nullable Object asArgument(@Nullable Object value, Class<?> parameter) {
        if (value == null || Types.boxed(parameter).isInstance(value) || !isKotlin(value.getClass())) {
            return value;
        }
        return Methods.call(Methods.require(value.getClass(), "unbox-impl"), value);
    }

    /** The names of the classes that occur in the declarations of a Kotlin class, as its metadata lists them. */
    public static Stream<String> namedClasses(Class<?> type) {
        return metadataOf(type)
                .flatMap(metadata -> Arrays.stream((String[]) Objects.requireNonNull(
                        Methods.call(Methods.require(metadata.annotationType(), "d2"), metadata))))
                .filter(text -> text.startsWith("L") && text.endsWith(";"))
                .map(descriptor ->
                        descriptor.substring(1, descriptor.length() - 1).replace('/', '.'));
    }

    private static Stream<Method> accessorsOf(Field field) {
        Field companion = companionField(field.getDeclaringClass());
        Stream<Method> own = Methods.declaredBy(field.getDeclaringClass()).stream();
        return companion == null ? own : Stream.concat(own, Methods.declaredBy(companion.getType()).stream());
    }

    /** The static field that holds a class's companion object, or the instance of an {@code object}. */
    public static @Nullable Field companionField(Class<?> type) {
        if (!isKotlin(type)) {
            return null;
        }
        return Members.of(type).all().stream()
                .filter(field -> Members.isStatic(field) && field.getDeclaringClass() == type)
                .filter(field -> field.getName()
                        .equals(
                                field.getType() == type
                                        ? "INSTANCE"
                                        : field.getType().getSimpleName()))
                .filter(field -> field.getType() == type || field.getType().getEnclosingClass() == type)
                .findFirst()
                .orElse(null);
    }

    /** The class whose static fields store the properties of an {@code object} or a companion; null for any other class. */
    public static @Nullable Class<?> storageOfSingleton(Class<?> type) {
        for (Class<?> storage : new Class<?>[] {type, type.getEnclosingClass()}) {
            Field instance = storage == null ? null : companionField(storage);
            if (instance != null && instance.getType() == type) {
                return storage;
            }
        }
        return null;
    }
}
