package dev.tweakframe.imgui.internal.host.context;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/**
 * Reads the native address that one of imgui-java's getters returns. The getter itself allocates a wrapper on each call, which a steady
 * frame must not.
 */
public record NativePointerGetter(MethodHandle getter) {
    /** Takes the name of the private native method that the getter calls. */
    public static NativePointerGetter behind(Class<?> owner, String nativeMethod) {
        try {
            return new NativePointerGetter(MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
                    .findStatic(owner, nativeMethod, MethodType.methodType(long.class)));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of imgui-java is not supported", e);
        }
    }

    public long get() {
        try {
            return (long) getter.invokeExact();
        } catch (Throwable e) {
            throw new LinkageError("Cannot call ImGui", e);
        }
    }
}
