package dev.tweakframe.internal.rewind;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;

/**
 * One value inside an object. Its handles take the owner, and any value that is not primitive, as {@code Object}.
 *
 * @param label such as {@code World.boids}; null where the place that holds the owner names it better
 * @param setter null where the value is fixed, and is only followed
 */
record MemberHandles(
        @Nullable String label,
        MethodHandle getter,
        @Nullable MethodHandle setter) {
    MemberHandles {
        Class<?> declared = getter.type().returnType();
        Class<?> type = declared.isPrimitive() ? declared : Object.class;
        getter = getter.asType(MethodType.methodType(type, Object.class));
        setter = setter == null ? null : setter.asType(MethodType.methodType(void.class, Object.class, type));
    }

    Class<?> type() {
        return getter.type().returnType();
    }
}
