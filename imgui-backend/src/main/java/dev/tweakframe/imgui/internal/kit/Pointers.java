package dev.tweakframe.imgui.internal.kit;

import imgui.ImGui;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;

/** The addresses behind two getters that allocate a wrapper on each call, which a steady frame must not. */
final class Pointers {
    private static final MethodHandle DRAW_LIST = find("nGetWindowDrawList");
    private static final MethodHandle FONT = find("nGetFont");

    private Pointers() {}

    static long windowDrawList() {
        return call(DRAW_LIST);
    }

    static long font() {
        return call(FONT);
    }

    private static long call(MethodHandle getter) {
        try {
            return (long) getter.invokeExact();
        } catch (Throwable e) {
            throw new LinkageError("Cannot call ImGui", e);
        }
    }

    private static MethodHandle find(String name) {
        try {
            return MethodHandles.privateLookupIn(ImGui.class, MethodHandles.lookup())
                    .findStatic(ImGui.class, name, MethodType.methodType(long.class));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("This version of imgui-java is not supported", e);
        }
    }
}
