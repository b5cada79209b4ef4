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

    private static final int POSITION = 0;
    private static final int UV = 1;
    private static final int COLOUR = 2;

    private static final String VERTEX = """
            #version 150
            uniform vec2 screen;
            in vec2 position;
            in vec2 uv;
            in vec4 colour;
            out vec2 at;
            out vec4 tint;

            void main() {
                at = uv;
                tint = colour;
                gl_Position = vec4(position / screen * vec2(2.0, -2.0) + vec2(-1.0, 1.0), 0.0, 1.0);
            }
            """;

    /** The font texture has one channel, which quarters the memory that a CJK font takes. */
    private static final String FRAGMENT = """
            #version 150
            uniform sampler2D image;
            uniform bool glyphs;
            in vec2 at;
            in vec4 tint;
            out vec4 pixel;

            void main() {
                vec4 texel = texture(image, at);
                pixel = tint * (glyphs ? vec4(1.0, 1.0, 1.0, texel.r) : texel);
            }
            """;

    private final SavedGlState hostState = SavedGlState.forTriangles();
    private final Shader shader = new Shader(VERTEX, FRAGMENT, "position", "uv", "colour");
    private final int screen = shader.uniform("screen");
    private final int glyphs = shader.uniform("glyphs");
    private final FontTexture font = new FontTexture();
    private final int vertexArray = glGenVertexArrays();
    private final int vertices = glGenBuffers();
    private final int indices = glGenBuffers();
    private final int indexSize = ImDrawData.sizeOfImDrawIdx();
    private final int indexType = indexSize == Short.BYTES ? GL_UNSIGNED_SHORT : GL_UNSIGNED_INT;
    private final ImVec4 clip = new ImVec4();
    private int boundTexture;

    public GlRenderer() {
        hostState.saveBindings();
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, vertices);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
        attribute(POSITION, 2, GL_FLOAT, 0);
        attribute(UV, 2, GL_FLOAT, UV_OFFSET);
        attribute(COLOUR, 4, GL_UNSIGNED_BYTE, COLOUR_OFFSET);
        hostState.restoreBindings();
    }

    /** Throws an {@link IllegalArgumentException} if the atlas is too large for a texture. */
    public void uploadFonts(ImFontAtlas atlas) {
        hostState.saveBindings();
        try {
            font.upload(atlas);
        } finally {
            hostState.restoreBindings();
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
            shader.use();
            glUniform2f(screen, width, height);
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
                hostState.scissor(left, height - bottom, right - left, bottom - top);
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
            glUniform1i(glyphs, texture == font.name() ? 1 : 0);
        }
    }

    private static void attribute(int location, int size, int type, int offset) {
        glEnableVertexAttribArray(location);
        glVertexAttribPointer(location, size, type, type != GL_FLOAT, ImDrawData.sizeOfImDrawVert(), offset);
    }
}
