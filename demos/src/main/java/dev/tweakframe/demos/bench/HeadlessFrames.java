package dev.tweakframe.demos.bench;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.host.display.Fonts;
import dev.tweakframe.imgui.internal.widget.Probe;
import imgui.ImGui;
import imgui.flag.ImGuiBackendFlags;
import imgui.internal.ImGuiContext;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;

/** An ImGui context with no GL behind it, and a guest overlay in it. */
final class HeadlessFrames implements AutoCloseable {
    static final int WIDTH = 400;
    static final int HEIGHT = 700;

    private static final int MIN_VERTICES = 600;

    final Overlay overlay = Overlay.guest();

    private final ImGuiContext context = ImGui.createContext();
    private final Runnable render = overlay::render;

    HeadlessFrames() {
        ImGui.setCurrentContext(context);
        ImGui.getIO().setIniFilename(null);
        ImGui.getIO().setDisplaySize(1280, 800);
        ImGui.getIO().setDeltaTime(1 / 60f);
        ImGui.getIO().addBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
        Fonts.load(1);
    }

    /** Has the dialog with this key open in a window like the baseline's. */
    static void sizeLikeBaseline(Overlay overlay, String key) {
        try {
            Path layout = Files.createTempFile("layout", ".json");
            layout.toFile().deleteOnExit();
            Files.writeString(
                    layout,
                    "{\"format\": 1, \"windows\": {\"" + key + "\": {\"bounds\": [8, 33, " + WIDTH + ", " + HEIGHT
                            + "]}}}");
            overlay.presets().rememberLayout(layout);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void frame(Runnable content) {
        ImGui.newFrame();
        content.run();
        ImGui.render();
    }

    void frame() {
        frame(render);
    }

    /** Turns the wheel over the dialog, and runs the frames that a map takes to be walked that far. */
    void scroll(int rows) {
        ImGui.getIO().addMousePosEvent(60, 300);
        frame();
        ImGui.getIO().addMouseWheelEvent(0, -rows / 3f);
        frame();
        ImGui.getIO().addMousePosEvent(1000, 300);
        for (int i = 0; i < 100; i++) {
            frame();
        }
        Set<String> shown = texts();
        if (!shown.contains("[" + (rows + 1) + "]") && !shown.contains(Integer.toString(rows + 1))) {
            throw new IllegalStateException("Row " + (rows + 1) + " is not in view: " + shown);
        }
    }

    private Set<String> texts() {
        Set<String> texts = new LinkedHashSet<>();
        Probe.INSTALLED.set((text, color, area) -> texts.add(text));
        frame();
        Probe.INSTALLED.set(null);
        return texts;
    }

    /** Throws if the last frame drew less than twenty rows do, which would make its time meaningless. */
    @Override
    public void close() {
        int vertices = ImGui.getDrawData().getTotalVtxCount();
        if (vertices < MIN_VERTICES) {
            throw new IllegalStateException("The last frame had only " + vertices + " vertices");
        }
        overlay.close();
        ImGui.destroyContext(context);
    }
}
