package dev.tweakframe.imgui.internal.widget;

import dev.tweakframe.imgui.internal.host.context.NativePointerGetter;
import imgui.ImGui;

/** The native addresses of ImGui's current draw list and font. */
final class CurrentPointers {
    static final NativePointerGetter DRAW_LIST = NativePointerGetter.behind(ImGui.class, "nGetWindowDrawList");
    static final NativePointerGetter FONT = NativePointerGetter.behind(ImGui.class, "nGetFont");

    private CurrentPointers() {}
}
