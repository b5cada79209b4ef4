package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL32C.*;

/** The program that draws ImGui's triangles. */
final class Shader {
    static final int POSITION = 0;
    static final int UV = 1;
    static final int COLOUR = 2;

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

    private final ShaderProgram program = new ShaderProgram(VERTEX, FRAGMENT, "position", "uv", "colour");
    private final int screen = program.uniform("screen");
    private final int glyphs = program.uniform("glyphs");

    void use(int width, int height) {
        program.use();
        glUniform2f(screen, width, height);
    }

    /** Says whether the bound texture is the font's, or an image of the program's. */
    void drawGlyphs(boolean on) {
        glUniform1i(glyphs, on ? 1 : 0);
    }

    void close() {
        program.close();
    }
}
