package dev.tweakframe.imgui.internal.host;

import dev.tweakframe.imgui.internal.host.context.OwnContext;
import dev.tweakframe.imgui.internal.host.display.DisplaySettings;
import dev.tweakframe.imgui.internal.host.display.FontFile;
import dev.tweakframe.imgui.internal.host.display.Fonts;
import dev.tweakframe.imgui.internal.host.display.WindowMetrics;
import dev.tweakframe.imgui.internal.host.gl.GlRenderer;
import dev.tweakframe.imgui.internal.host.input.ImGuiInputFeeder;
import dev.tweakframe.internal.fault.Faults;
import imgui.ImGui;
import imgui.ImGuiIO;
import imgui.flag.ImFontAtlasFlags;
import imgui.flag.ImGuiBackendFlags;
import imgui.flag.ImGuiCol;
import java.util.List;

/**
 * An ImGui context and the GL objects that draw it.
 *
 * <p>ImGui's unit is the framebuffer's pixel on every platform. A scale changes only the size of the font, so text is
 * never stretched.
 */
final class OverlaySurface {
    /** ImGui asserts that a frame's duration is above zero. */
    private static final float SHORTEST_FRAME = 1e-6f;

    private final DisplaySettings display;
    private final Faults faults;
    private final GlRenderer renderer = new GlRenderer();
    private final OwnContext context;
    private List<FontFile> fonts = List.of();
    private int fontSize;
    private long lastFrame = System.nanoTime();
    private boolean drawing;

    OverlaySurface(DisplaySettings display, Faults faults) {
        this.display = display;
        this.faults = faults;
        context = new OwnContext(faults);
        context.enter();
        try {
            ImGui.getIO().setIniFilename(null);
            ImGui.getIO().addBackendFlags(ImGuiBackendFlags.RendererHasVtxOffset);
            ImGui.getIO().getFonts().addFlags(ImFontAtlasFlags.NoBakedLines); // They need a filtered texture.
            // ImGui reads this as it renders, when the theme has been popped.
            ImGui.getStyle().setColor(ImGuiCol.ModalWindowDimBg, 0f, 0f, 0f, 0.55f);
            ImGuiInputFeeder.configure(ImGui.getIO());
        } finally {
            context.leave();
        }
    }

    boolean drawing() {
        return drawing;
    }

    void begin(WindowMetrics metrics, ImGuiInputFeeder feed) {
        if (drawing) {
            throw new IllegalStateException("render() was called while the overlay draws. Call it once per frame.");
        }
        context.enter();
        try {
            updateFonts(metrics.contentScale() * display.scale());
            long now = System.nanoTime();
            ImGuiIO io = ImGui.getIO();
            io.setDeltaTime(Math.max((now - lastFrame) / 1e9f, SHORTEST_FRAME));
            io.setDisplaySize(metrics.width(), metrics.height());
            lastFrame = now;
            feed.newFrame(metrics);
            drawing = true;
        } finally {
            if (!drawing) {
                context.leave();
            }
        }
    }

    void end(ImGuiInputFeeder feed) {
        drawing = false;
        try {
            ImGui.render();
            feed.frameEnded(context);
            renderer.draw(ImGui.getDrawData());
        } finally {
            context.leave();
        }
    }

    /** It may be called again. */
    void closeImGui() {
        context.destroy();
    }

    /** Needs the window's context to be current. */
    void closeGl() {
        renderer.close();
    }

    @SuppressWarnings("ReferenceEquality") // The list is replaced when it changes, and equals() would allocate.
    private void updateFonts(double scale) {
        List<FontFile> wanted = display.fonts();
        if (Fonts.size(scale) == fontSize && wanted == fonts) {
            return;
        }
        fontSize = Fonts.size(scale);
        fonts = wanted;
        try {
            Fonts.load(scale, wanted);
            renderer.uploadFonts(ImGui.getIO().getFonts());
        } catch (IllegalArgumentException e) {
            faults.report("Added fonts " + wanted, e);
            Fonts.load(scale);
            renderer.uploadFonts(ImGui.getIO().getFonts());
        }
    }
}
