package dev.tweakframe.internal.rewind.layout;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * One value inside an object. Its handles take the owner, and any value that is not primitive, as {@code Object}.
 *
 * @param field null for a value of a JDK class, which is reached through methods
 * @param setter null where the value is final
 */
public record MemberHandles(
        String name,
        @Nullable Field field,
        MethodHandle getter,
        @Nullable MethodHandle setter) {
    public MemberHandles {
        Class<?> declared = getter.type().returnType();
        Class<?> type = declared.isPrimitive() ? declared : Object.class;
        getter = getter.asType(MethodType.methodType(type, Object.class));
        setter = setter == null ? null : setter.asType(MethodType.methodType(void.class, Object.class, type));
    }

    Class<?> type() {
        return getter.type().returnType();
    }

    boolean isFinal() {
        return setter == null;
    }

    /** Reads the value from a live object. It boxes, so it is not for use in every step. */
    public @Nullable Object read(Object owner) {
        try {
            return getter.invoke(owner);
        } catch (Throwable e) {
            throw ObjectLayout.copyFailed(e);
        }
    }
}
