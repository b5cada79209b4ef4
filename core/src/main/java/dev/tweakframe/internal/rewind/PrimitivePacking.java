package dev.tweakframe.internal.rewind;

import static java.lang.invoke.MethodType.methodType;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Handles that pack primitives into a byte array, bit for bit. */
final class PrimitivePacking {
    private PrimitivePacking() {}

    static int sizeOf(Class<?> primitive) {
        return switch (primitive.getName()) {
            case "long", "double" -> 8;
            case "int", "float" -> 4;
            case "short", "char" -> 2;
            default -> 1;
        };
    }

    /** {@code (byte[] bits, int at, T value) void} */
    static MethodHandle writer(Class<?> primitive) {
        return MethodHandles.explicitCastArguments(
                view(primitive).toMethodHandle(VarHandle.AccessMode.SET),
                methodType(void.class, byte[].class, int.class, primitive));
    }

    /** {@code (byte[] bits, int at) T} */
    static MethodHandle reader(Class<?> primitive) {
        return MethodHandles.explicitCastArguments(
                view(primitive).toMethodHandle(VarHandle.AccessMode.GET),
                methodType(primitive, byte[].class, int.class));
    }

    static VarHandle view(Class<?> primitive) {
        return sizeOf(primitive) == 1
                ? MethodHandles.arrayElementVarHandle(byte[].class)
                : MethodHandles.byteArrayViewVarHandle(primitive.arrayType(), ByteOrder.nativeOrder());
    }
}
