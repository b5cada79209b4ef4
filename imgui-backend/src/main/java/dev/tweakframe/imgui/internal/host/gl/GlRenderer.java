package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL32C.*;

import imgui.ImDrawData;
import imgui.ImFontAtlas;
import imgui.ImVec4;

/**
 * Draws a finished ImGui frame into the window's framebuffer.
 *
 * <p>It replaces {@code ImGuiImplGl3}, which allocates in each frame, leaves the unpack state changed, and draws wrongly
 * or not at all after the host has enabled sRGB, bound a framebuffer or masked a colour.
 */
public final class GlRenderer {
    private static final int UV_OFFSET = 2 * Float.BYTES;
    private static final int COLOUR_OFFSET = 4 * Float.BYTES;

    private final SavedGlState hostState = new SavedGlState(GlFeatures.ofCurrentContext());
    private final Shader shader = new Shader();
    private final FontTexture font = new FontTexture();
    private final int vertexArray = glGenVertexArrays();
    private final int vertices = glGenBuffers();
    private final int indices = glGenBuffers();
    private final int indexSize = ImDrawData.sizeOfImDrawIdx();
    private final int indexType = indexSize == Short.BYTES ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
    private final ImVec4 clip = new ImVec4();
    private int boundTexture;

    public GlRenderer() {
        hostState.bindings.saveAndSet();
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, vertices);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
        attribute(Shader.POSITION, 2, GL_FLOAT, 0);
        attribute(Shader.UV, 2, GL_FLOAT, UV_OFFSET);
        attribute(Shader.COLOUR, 4, GL_UNSIGNED_BYTE, COLOUR_OFFSET);
        hostState.bindings.restore();
    }

    /** Throws an {@link IllegalArgumentException} if the atlas is too large for a texture. */
    public void uploadFonts(ImFontAtlas atlas) {
        hostState.bindings.saveAndSet();
        try {
            font.upload(atlas);
        } finally {
            hostState.bindings.restore();
        }
    }

    public void draw(ImDrawData frame) {
        int lists = frame.getCmdListsCount();
        if (lists == 0) {
            return;
        }
        int width = (int) frame.getDisplaySizeX();
        int height = (int) frame.getDisplaySizeY();
        hostState.saveAndSet(width, height);
        try {
            shader.use(width, height);
            glBindVertexArray(vertexArray);
            glBindBuffer(GL_ARRAY_BUFFER, vertices);
            boundTexture = -1;
            for (int list = 0; list < lists; list++) {
                drawList(frame, list, height);
            }
        } finally {
            hostState.restore();
        }
    }

    public void close() {
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(vertices);
        glDeleteBuffers(indices);
        font.close();
        shader.close();
    }

    private void drawList(ImDrawData frame, int list, int height) {
        // Both getters return the same buffer, so each is uploaded before the next is called.
        glBufferData(GL_ARRAY_BUFFER, frame.getCmdListVtxBufferData(list), GL_STREAM_DRAW);
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, frame.getCmdListIdxBufferData(list), GL_STREAM_DRAW);
        int commands = frame.getCmdListCmdBufferSize(list);
        for (int command = 0; command < commands; command++) {
            frame.getCmdListCmdBufferClipRect(clip, list, command);
            int left = (int) clip.x;
            int top = (int) clip.y;
            int right = (int) clip.z;
            int bottom = (int) clip.w;
            if (right > left && bottom > top) {
                hostState.raster.scissor(left, height - bottom, right - left, bottom - top);
                bind((int) frame.getCmdListCmdBufferTextureId(list, command));
                glDrawElementsBaseVertex(
                        GL_TRIANGLES,
                        frame.getCmdListCmdBufferElemCount(list, command),
                        indexType,
                        (long) frame.getCmdListCmdBufferIdxOffset(list, command) * indexSize,
                        frame.getCmdListCmdBufferVtxOffset(list, command));
            }
        }
    }

    private void bind(int texture) {
        if (texture != boundTexture) {
            boundTexture = texture;
            glBindTexture(GL_TEXTURE_2D, texture);
            shader.drawGlyphs(texture == font.name());
        }
    }

    private static void attribute(int location, int size, int type, int offset) {
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location, size, type, type != GL_FLOAT, ImDrawData.sizeOfImDrawVert(), offset);
    }
}
