package dev.tweakframe.imgui.internal.host.display;

import static org.lwjgl.system.MemoryUtil.memAddress;
import static org.lwjgl.system.MemoryUtil.memPutAddress;

import dev.tweakframe.imgui.internal.host.context.StructFields;
import imgui.ImFontAtlas;
import imgui.ImFontConfig;
import imgui.ImGui;
import imgui.flag.ImFontAtlasFlags;
import imgui.flag.ImGuiFreeTypeBuilderFlags;
import java.nio.ShortBuffer;
import java.util.List;
import org.lwjgl.BufferUtils;

/** Builds the font atlas of the current ImGui context. It needs no GL. */
public final class Fonts {
    private static final int BASE_SIZE = 15;

    /** Enough of an {@code ImFontConfig} to hold its glyph ranges, and less than the whole. */
    private static final int LEADING_WORDS = 14;

    /** One range, ended by a zero: whatever a font has of the characters that ImGui can draw. */
    private static final ShortBuffer EVERY_CHARACTER =
            BufferUtils.createShortBuffer(3).put(0, (short) ' ').put(1, (short) 0xFFFD);

    private static final FontFile ROBOTO = FontFile.roboto();

    private Fonts() {}

    /** The height of a line at a scale, in whole pixels. */
    public static int size(double scale) {
        return (int) Math.round(BASE_SIZE * scale);
    }

    /** Replaces the context's fonts with Roboto. Call it between frames. */
    public static void load(double scale) {
        load(scale, List.of());
    }

    /** Replaces the context's fonts with Roboto, and fills its gaps from the fallbacks. */
    public static void load(double scale, List<FontFile> fallbacks) {
        ImFontAtlas atlas = ImGui.getIO().getFonts();
        atlas.clear();
        atlas.addFlags(ImFontAtlasFlags.NoPowerOfTwoHeight);
        // FreeType hints small text, and refuses a damaged file where the default rasteriser reads past its end.
        atlas.setFreeTypeRenderer(true);
        ImFontConfig config = new ImFontConfig();
        try {
            config.setFontDataOwnedByAtlas(false); // So ImGui copies the bytes, instead of pointing into the heap.
            config.setPixelSnapH(true);
            config.setFontBuilderFlags(ImGuiFreeTypeBuilderFlags.LightHinting);
            pinGlyphRanges(config);
            atlas.addFontFromMemoryTTF(ROBOTO.bytes(), size(scale), config);
            config.setMergeMode(true);
            config.setFontBuilderFlags(ImGuiFreeTypeBuilderFlags.NoHinting); // Hinting a CJK font takes seconds.
            for (FontFile fallback : fallbacks) {
                atlas.addFontFromMemoryTTF(fallback.bytes(), size(scale), config);
            }
        } finally {
            config.destroy();
        }
        if (!atlas.build()) {
            throw new IllegalArgumentException("A font is damaged, or has no Unicode character map.");
        }
    }

    /**
     * The binding hands ImGui a pointer into a Java array, which the garbage collector may move before the atlas is
     * built. So we watch where the binding stores that pointer, and store one to native memory there.
     */
    private static void pinGlyphRanges(ImFontConfig config) {
        long ranges = StructFields.writtenBy(config, LEADING_WORDS, () -> config.setGlyphRanges(new short[1]));
        memPutAddress(ranges, memAddress(EVERY_CHARACTER));
    }
}
