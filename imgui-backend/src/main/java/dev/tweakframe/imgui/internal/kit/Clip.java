package dev.tweakframe.imgui.internal.kit;

import imgui.ImGui;
import java.util.Objects;

/** The clipboard, by way of ImGui's back end. Only for use while a frame is being drawn. */
public final class Clip {
    private Clip() {}

    public static String read() {
        return Objects.requireNonNullElse(ImGui.getClipboardText(), "");
    }

    public static void write(String text) {
        ImGui.setClipboardText(text);
    }
}
