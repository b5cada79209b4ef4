package dev.tweakframe.internal.rewind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Comparator;
import java.util.Optional;

/** Finds the handles through which a member is read and written. */
final class MemberLookup {
    private static final String JOML_FLAGS = "properties";

    /** The setters of a JOML matrix change its flags, so the flags go back last. */
    static final Comparator<MemberHandles> RESTORE_ORDER =
            Comparator.comparing(member -> String.valueOf(member.label()).endsWith("." + JOML_FLAGS));

    private static final MethodHandles.Lookup LOOKUP = MethodHandles.lookup();

    private MemberLookup() {}

    static String label(Field field) {
        return label(field.getDeclaringClass()) + "." + field.getName();
    }

    static String label(Class<?> type) {
        boolean nameless = type.isHidden() || type.isAnonymousClass();
        return nameless ? type.getNestHost().getSimpleName() + "'s closure" : type.getSimpleName();
    }

    /** Empty where the field's module keeps it closed. */
    static Optional<MemberHandles> of(Field field) {
        try {
            if (field.trySetAccessible()) {
                boolean fixed = Modifier.isFinal(field.getModifiers());
                MethodHandle setter = fixed ? null : LOOKUP.unreflectSetter(field);
                return Optional.of(new MemberHandles(label(field), LOOKUP.unreflectGetter(field), setter));
            }
            boolean joml = field.getDeclaringClass().getPackageName().equals("org.joml");
            return joml ? Optional.of(jomlElement(field)) : Optional.empty();
        } catch (ReflectiveOperationException closed) {
            return Optional.empty();
        }
    }

    /** On the module path the elements of some JOML matrices are closed, but have public accessors. */
    private static MemberHandles jomlElement(Field field) throws ReflectiveOperationException {
        Class<?> owner = field.getDeclaringClass();
        String name = field.getName();
        MethodHandle setter = method(owner, name.equals(JOML_FLAGS) ? "assume" : name, field.getType());
        return new MemberHandles(label(field), method(owner, name), setter);
    }

    /** A value of a JDK class, by its public getter and setter. */
    static MemberHandles property(Class<?> owner, String getter, String setter) {
        MethodHandle get = jdkMethod(owner, getter);
        return new MemberHandles(null, get, jdkMethod(owner, setter, get.type().returnType()));
    }

    static MemberHandles constant(Class<?> owner, String getter) {
        return new MemberHandles(null, jdkMethod(owner, getter), null);
    }

    static MemberHandles optionalContent() {
        MethodHandle orElse = jdkMethod(Optional.class, "orElse", Object.class);
        return new MemberHandles(null, MethodHandles.insertArguments(orElse, 1, (Object) null), null);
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
