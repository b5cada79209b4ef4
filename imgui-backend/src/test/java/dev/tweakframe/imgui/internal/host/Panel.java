package dev.tweakframe.imgui.internal.host;

import dev.tweakframe.imgui.host.Embedding;
import dev.tweakframe.imgui.internal.host.input.KeyClaims;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImGuiCond;
import imgui.flag.ImGuiKey;
import imgui.type.ImString;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A small window of raw ImGui on a host. It claims Ctrl+Z, and remembers what happened to it. */
final class Panel implements AutoCloseable {
    /** Where a control was last drawn, in pixels. */
    static final class Spot {
        volatile float x;
        volatile float y;
        volatile boolean hovered;

        void mark() {
            x = ImGui.getItemRectMinX() + 8;
            y = (ImGui.getItemRectMinY() + ImGui.getItemRectMaxY()) / 2;
            hovered = ImGui.isItemHovered();
        }
    }

    final List<String> faults = new CopyOnWriteArrayList<>();
    final Host host;
    final Spot button = new Spot();
    final Spot entry = new Spot();
    final Spot slider = new Spot();
    final ImString text = new ImString(200);
    final float[] level = {0};
    Runnable extra = () -> {};
    int clicks;
    int undos;
    float wheel;
    float fontSize;

    Panel(long window, Embedding... embedding) {
        host = Host.attach(
                window,
                (key, modifiers) -> key == ImGuiKey.Z && modifiers == KeyClaims.CTRL,
                (source, fault) -> faults.add(source + ": " + fault.getMessage()),
                embedding);
    }

    boolean render() {
        if (!host.beginFrame()) {
            return false;
        }
        try {
            draw();
        } finally {
            host.endFrame();
        }
        return true;
    }

    @Override
    public void close() {
        host.close();
    }

    private void draw() {
        fontSize = ImGui.getFontSize();
        ImGui.setNextWindowPos(fontSize, fontSize, ImGuiCond.Always);
        ImGui.setNextWindowSize(16 * fontSize, 11 * fontSize, ImGuiCond.Always);
        ImGui.begin("Panel");
        if (ImGui.button("Button")) {
            clicks++;
        }
        button.mark();
        ImGui.inputText("Entry", text);
        entry.mark();
        ImGui.sliderFloat("Slider", level, 0, 1);
        slider.mark();
        extra.run();
        ImGui.end();
        ImGuiIO io = ImGui.getIO();
        wheel += io.getMouseWheel();
        if (io.getKeyCtrl() && ImGui.isKeyPressed(ImGuiKey.Z, false)) {
            undos++;
        }
    }
}
