package dev.tweakframe.imgui.internal.host.context;

import static org.lwjgl.system.MemoryUtil.memGetAddress;
import static org.lwjgl.system.Pointer.POINTER_SIZE;

import imgui.binding.ImGuiStruct;
import java.util.Arrays;

/** Finds pointer fields in ImGui's native structs, whose layout imgui-java does not tell. */
public final class StructFields {
    private StructFields() {}

    /** The address of the field that a setter changes, among so many leading words of a struct. */
    public static long writtenBy(ImGuiStruct struct, int words, Runnable setter) {
        long[] before = new long[words];
        Arrays.setAll(before, word -> memGetAddress(struct.ptr + (long) word * POINTER_SIZE));
        setter.run();
        for (int word = 0; word < words; word++) {
            long field = struct.ptr + (long) word * POINTER_SIZE;
            if (memGetAddress(field) != before[word]) {
                return field;
            }
        }
        throw new LinkageError("This version of imgui-java is not supported: its "
                + struct.getClass().getSimpleName() + " has changed.");
    }
}
