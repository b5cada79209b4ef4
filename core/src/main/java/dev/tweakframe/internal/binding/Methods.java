package dev.tweakframe.internal.binding;

import dev.tweakframe.internal.fault.Refusal;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds and calls the methods of classes that are known only by name. */
public final class Methods {
    private Methods() {}

    /** A public method. Throws an {@link IllegalArgumentException} if there is none. */
    public static Method require(Class<?> type, String name, Class<?>... parameters) {
        try {
            Method method = type.getMethod(name, parameters);
            method.trySetAccessible();
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(Members.of(type).simpleName() + " has no method " + name, e);
        }
    }

    /** The methods that a class declares; none if their signatures name a class that is missing. */
    public static List<Method> declaredBy(Class<?> type) {
        try {
            return List.of(type.getDeclaredMethods());
        } catch (NoClassDefFoundError optionalDependency) {
            return List.of();
        }
    }

    /** Whatever the method throws becomes a {@link Refusal} with its message. */
    public static @Nullable Object call(Method method, @Nullable Object receiver, @Nullable Object... arguments) {
        try {
            return method.invoke(receiver, arguments);
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw Refusal.from(e);
        }
    }
}
