package dev.tweakframe.imgui.internal.scene;

import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.imgui.internal.host.gl.SavedGlState;
import dev.tweakframe.imgui.internal.host.gl.Shader;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.drawing.DebugDrawing;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.glfw.GLFW;

/** Draws the scene's debug lines into the window's framebuffer, with one draw call. */
final class GlLineRenderer {
    private static final int POSITION = 0;
    private static final int COLOUR = 1;
    private static final int INTS_PER_VERTEX = DebugDrawing.INTS_PER_LINE / 2;

    /**
     * It clips as {@link Projection} does. A core profile has no wide lines, so a line of two pixels is three
     * instances, of which two are moved by a pixel.
     */
    private static final String VERTEX = """
            #version 150
            uniform mat4 toClipSpace;
            uniform float nearSlack;
            uniform vec2 pixelSize;
            in vec3 position;
            in vec3 colour;
            flat out vec3 tint;

            void main() {
                vec4 clip = toClipSpace * vec4(position, 1.0);
                vec2 shift = vec2(gl_InstanceID & 1, gl_InstanceID >> 1) * pixelSize;
                gl_Position = vec4(clip.xy + shift * clip.w, 0.0, clip.w);
                gl_ClipDistance[0] = clip.z + nearSlack * clip.w;
                tint = colour;
            }
            """;

    private static final String FRAGMENT = """
            #version 150
            flat in vec3 tint;
            out vec4 pixel;

            void main() {
                pixel = vec4(tint, 1.0);
            }
            """;

    private final long context = GLFW.glfwGetCurrentContext();
    private final SavedGlState hostState = SavedGlState.forLines();
    private final Shader program = new Shader(VERTEX, FRAGMENT, "position", "colour");
    private final int toClipSpace = program.uniform("toClipSpace");
    private final int nearSlack = program.uniform("nearSlack");
    private final int pixelSize = program.uniform("pixelSize");
    private final int vertexArray = glGenVertexArrays();
    private final int vertexBuffer = glGenBuffers();
    private final float[] matrix = new float[16];
    private final float[] hostLineWidth = new float[1];
    private IntBuffer vertices = BufferUtils.createIntBuffer(0);

    GlLineRenderer() {
        int stride = INTS_PER_VERTEX * Integer.BYTES;
        hostState.saveBindings();
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
        glEnableVertexAttribArray(POSITION);
        glEnableVertexAttribArray(COLOUR);
        glVertexAttribPointer(POSITION, 3, GL_FLOAT, false, stride, 0);
        glVertexAttribPointer(COLOUR, 4, GL_UNSIGNED_BYTE, true, stride, 3L * Float.BYTES);
        hostState.restoreBindings();
    }

    /**
     * Draws the lines. The projection's screen coordinates must be the framebuffer's pixels.
     *
     * @param wide whether lines are two pixels wide instead of one
     */
    void draw(DebugDrawing drawing, Projection projection, int windowHeight, boolean wide) {
        fill(drawing);
        if (!vertices.hasRemaining()) {
            return;
        }
        int left = Math.round(projection.left());
        int bottom = windowHeight - Math.round(projection.top() + projection.height());
        int width = Math.round(projection.width());
        int height = Math.round(projection.height());
        hostState.saveAndSet(width, height);
        glGetFloatv(GL_LINE_WIDTH, hostLineWidth);
        try {
            hostState.viewport(left, bottom, width, height);
            hostState.scissor(left, bottom, width, height);
            glLineWidth(1);
            glDisablei(GL_BLEND, 0);
            glEnable(GL_CLIP_DISTANCE0);
            useProgram(projection);
            glBindVertexArray(vertexArray);
            glBindBuffer(GL_ARRAY_BUFFER, vertexBuffer);
            glBufferData(GL_ARRAY_BUFFER, vertices, GL_STREAM_DRAW);
            glDrawArraysInstanced(GL_LINES, 0, vertices.remaining() / INTS_PER_VERTEX, wide ? 3 : 1);
        } finally {
            // Back to what saveAndSet left, which is what restore expects.
            glDisable(GL_CLIP_DISTANCE0);
            glEnablei(GL_BLEND, 0);
            glLineWidth(hostLineWidth[0]);
            hostState.restore();
        }
    }

    private void fill(DebugDrawing drawing) {
        int needed = drawing.maxLineCount() * DebugDrawing.INTS_PER_LINE;
        if (vertices.capacity() < needed) {
            vertices = BufferUtils.createIntBuffer(needed + needed / 2);
        }
        drawing.putLines(vertices.clear());
        vertices.flip();
    }

    private void useProgram(Projection projection) {
        for (int i = 0; i < matrix.length; i++) {
            matrix[i] = (float) projection.element(i % 4, i / 4);
        }
        program.use();
        glUniformMatrix4fv(toClipSpace, false, matrix);
        glUniform1f(nearSlack, Projection.NEAR_SLACK);
        glUniform2f(pixelSize, 2 / projection.width(), 2 / projection.height());
    }

    /** Deletes the OpenGL objects, and tells whether it could: that needs their context to be current. */
    boolean tryClose() {
        if (GLFW.glfwGetCurrentContext() != context) {
            return false;
        }
        glDeleteVertexArrays(vertexArray);
        glDeleteBuffers(vertexBuffer);
        program.close();
        return true;
    }
}
