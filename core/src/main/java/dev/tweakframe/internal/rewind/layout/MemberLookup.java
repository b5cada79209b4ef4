package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the handles through which a member is read and written, and the names that the user knows it by. */
public final class MemberLookup {
    private static final String JOML_FLAGS = "properties";

    /** The setters of a JOML matrix change its flags, so the flags are written last. */
    static final Comparator<MemberHandles> WRITE_ORDER =
            Comparator.comparing(member -> member.name().equals(JOML_FLAGS));

    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private MemberLookup() {}

    /** Such as {@code World.boids}. */
    public static String label(Field field) {
        return label(field.getDeclaringClass()) + "." + field.getName();
    }

    public static String label(Class<?> type) {
        boolean nameless = type.isHidden() || type.isAnonymousClass();
        return nameless ? type.getNestHost().getSimpleName() + "'s closure" : type.getSimpleName();
    }

    /** Sets a field that has been opened. No setter of the program's runs. */
    public static void write(Field field, @Nullable Object owner, @Nullable Object value) {
        try {
            field.set(owner, value);
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
    }

    /** Empty where the field's module keeps it closed. The handles of a static field ignore the owner. */
    static Optional<MemberHandles> of(Field field) {
        try {
            if (field.trySetAccessible()) {
                MethodHandle getter = withOwner(field, LOOKUP.unreflectGetter(field));
                boolean isFinal = Modifier.isFinal(field.getModifiers());
                MethodHandle setter = isFinal ? null : withOwner(field, LOOKUP.unreflectSetter(field));
                return Optional.of(new MemberHandles(field.getName(), field, getter, setter));
            }
            boolean joml = field.getDeclaringClass().getPackageName().equals("org.joml");
            return joml ? Optional.of(jomlElement(field)) : Optional.empty();
        } catch (ReflectiveOperationException closed) {
            return Optional.empty();
        }
    }

    private static MethodHandle withOwner(Field field, MethodHandle access) {
        return Modifier.isStatic(field.getModifiers()) ? MethodHandles.dropArguments(access, 0, Object.class) : access;
    }

    /** On the module path the elements of some JOML matrices are closed, but have public accessors. */
    private static MemberHandles jomlElement(Field field) throws ReflectiveOperationException {
        Class<?> owner = field.getDeclaringClass();
        String name = field.getName();
        MethodHandle setter = method(owner, name.equals(JOML_FLAGS) ? "assume" : name, field.getType());
        return new MemberHandles(name, field, method(owner, name), setter);
    }

    /** A value of a JDK class, by its public getter and setter. */
    static MemberHandles property(String name, Class<?> owner, String getter, String setter) {
        MethodHandle get = jdkMethod(owner, getter);
        return new MemberHandles(
                name, null, get, jdkMethod(owner, setter, get.type().returnType()));
    }

    /** A value of a JDK class that never changes, by its public getter. */
    static MemberHandles constant(Class<?> owner, String getter) {
        return new MemberHandles(getter, null, jdkMethod(owner, getter), null);
    }

    static MemberHandles optionalContent() {
        MethodHandle orElse = jdkMethod(Optional.class, "orElse", Object.class);
        return new MemberHandles("value", null, MethodHandles.insertArguments(orElse, 1, (Object) null), null);
    }

    private static MethodHandle jdkMethod(Class<?> owner, String name, Class<?>... parameters) {
        try {
            return method(owner, name, parameters);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(owner.getName() + " has no public method " + name, e);
        }
    }

    private static MethodHandle method(Class<?> owner, String name, Class<?>... parameters)
            throws ReflectiveOperationException {
        Method method = owner.getMethod(name, parameters);
        // A lookup would also ask that this module read the owner's.
        method.trySetAccessible();
        return LOOKUP.unreflect(method);
    }
}
