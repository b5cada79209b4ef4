package dev.tweakframe.imgui.internal.kit;

import dev.tweakframe.imgui.internal.host.context.Pointer;
import imgui.ImGui;

/** What is current in ImGui. */
final class Pointers {
    static final Pointer DRAW_LIST = Pointer.behind(ImGui.class, "nGetWindowDrawList");
    static final Pointer FONT = Pointer.behind(ImGui.class, "nGetFont");

    private Pointers() {}
}
