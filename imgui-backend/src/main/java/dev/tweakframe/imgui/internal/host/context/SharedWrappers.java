package dev.tweakframe.imgui.internal.host.context;

import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.binding.ImGuiStruct;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;

/**
 * Getters such as {@code ImGui.getIO()} and {@code getStyle()} always return the same Java object, and point it at the
 * current context. A program keeps those objects, so they are pointed back at its own context after each use of ours.
 */
final class SharedWrappers {
    private static final ImGuiStruct[] WRAPPERS = Stream.of(ImGui.class, ImGuiIO.class)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(field -> Modifier.isStatic(field.getModifiers()))
            .filter(field -> ImGuiStruct.class.isAssignableFrom(field.getType()))
            .map(SharedWrappers::read)
            .toArray(ImGuiStruct[]::new);

    private final long[] saved = new long[WRAPPERS.length];

    void save() {
        for (int i = 0; i < saved.length; i++) {
            saved[i] = WRAPPERS[i].ptr;
        }
    }

    void restore() {
        for (int i = 0; i < saved.length; i++) {
            WRAPPERS[i].ptr = saved[i];
        }
    }

    private static ImGuiStruct read(Field field) {
        try {
            field.setAccessible(true);
            return (ImGuiStruct) field.get(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError("This version of imgui-java is not supported", e);
        }
    }
}
