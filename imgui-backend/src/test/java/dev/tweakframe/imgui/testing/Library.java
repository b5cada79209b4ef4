package dev.tweakframe.imgui.testing;

import static org.lwjgl.system.libffi.LibFFI.*;

import java.nio.ByteBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.libffi.FFICIF;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** A C library of this Linux machine, for the few things that neither Java nor xdotool can do. */
record Library(long handle) {
    static Library named(String file) {
        return new Library(DynamicLinkLoader.dlopen(file, DynamicLinkLoader.RTLD_LAZY));
    }

    /** Calls a function that takes numbers, pointers and strings. */
    long call(String function, Object... arguments) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer types = stack.mallocPointer(arguments.length);
            PointerBuffer values = stack.mallocPointer(arguments.length);
            for (int i = 0; i < arguments.length; i++) {
                types.put(i, ffi_type_pointer);
                values.put(
                        i,
                        arguments[i] instanceof Number number
                                ? stack.pointers(number.longValue())
                                : stack.pointers(stack.ASCII((String) arguments[i])));
            }
            FFICIF signature = FFICIF.malloc(stack);
            ffi_prep_cif(signature, FFI_DEFAULT_ABI, ffi_type_pointer, types);
            ByteBuffer result = stack.calloc(Long.BYTES, Long.BYTES);
            ffi_call(signature, DynamicLinkLoader.dlsym(handle, function), result, values);
            return result.getLong(0);
        }
    }
}
