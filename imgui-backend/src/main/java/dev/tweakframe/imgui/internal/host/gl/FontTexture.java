package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL32C.*;

import imgui.ImFontAtlas;
import imgui.type.ImInt;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** ImGui's font atlas as a texture. Glyphs are drawn texel for pixel, so it is not filtered. */
final class FontTexture {
    private static final int[] UNPACK = {
        GL_UNPACK_ALIGNMENT, GL_UNPACK_ROW_LENGTH, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_PIXELS
    };
    private static final int[] TIGHTLY_PACKED = {1, 0, 0, 0};

    private final int name = glGenTextures();

    int name() {
        return name;
    }

    /** Leaves the texture bound, and the host's unpack state as it was. */
    void upload(ImFontAtlas atlas) {
        ImInt width = new ImInt();
        ImInt height = new ImInt();
        ByteBuffer pixels = atlas.getTexDataAsAlpha8(width, height);
        int limit = glGetInteger(GL_MAX_TEXTURE_SIZE);
        if (Math.max(width.get(), height.get()) > limit) {
            throw new IllegalArgumentException("The fonts need a texture of " + width + " x " + height
                    + " pixels, and OpenGL allows " + limit + ". Use a smaller scale, or a font with fewer glyphs.");
        }
        int hostBuffer = glGetInteger(GL_PIXEL_UNPACK_BUFFER_BINDING);
        int[] hostUnpack = Arrays.stream(UNPACK).map(key -> glGetInteger(key)).toArray();
        unpackFrom(0, TIGHTLY_PACKED);
        glBindTexture(GL_TEXTURE_2D, name);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_R8, width.get(), height.get(), 0, GL_RED, GL_UNSIGNED_BYTE, pixels);
        unpackFrom(hostBuffer, hostUnpack);
        atlas.setTexID(name);
        atlas.clearTexData();
    }

    void close() {
        glDeleteTextures(name);
    }

    private static void unpackFrom(int buffer, int[] values) {
        glBindBuffer(GL_PIXEL_UNPACK_BUFFER, buffer);
        for (int i = 0; i < UNPACK.length; i++) {
            glPixelStorei(UNPACK[i], values[i]);
        }
    }
}
