package dev.tweakframe.imgui.internal.widget;

import imgui.ImGui;
import java.util.Objects;

/** The clipboard, by way of ImGui's back end. Only for use while a frame is being drawn. */
public final class ImGuiClipboard {
    private ImGuiClipboard() {}

    public static String read() {
        return Objects.requireNonNullElse(ImGui.getClipboardText(), "");
    }

    public static void write(String text) {
        ImGui.setClipboardText(text);
    }
}
