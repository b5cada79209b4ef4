package dev.tweakframe.imgui.internal.curve;

import dev.tweakframe.imgui.internal.host.context.NativePointerGetter;
import imgui.ImDrawList;
import imgui.ImGui;

/** The same as {@code ImGui.getWindowDrawList()}, which allocates a wrapper in each call. */
final class WindowDrawList {
    private static final NativePointerGetter POINTER = NativePointerGetter.behind(ImGui.class, "nGetWindowDrawList");

    private final ImDrawList list = new ImDrawList(0);

    ImDrawList current() {
        list.ptr = POINTER.get();
        return list;
    }
}
