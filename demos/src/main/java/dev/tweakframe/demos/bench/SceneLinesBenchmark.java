package dev.tweakframe.demos.bench;

import static org.lwjgl.opengl.GL32C.*;

import dev.tweakframe.demos.window.DemoWindow;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.imgui.internal.host.gl.Shader;
import dev.tweakframe.scene.Scene;
import imgui.ImGui;
import imgui.gl3.ImGuiImplGl3;
import imgui.glfw.ImGuiImplGlfw;
import java.nio.FloatBuffer;
import java.util.Random;
import org.joml.Matrix4f;
import org.lwjgl.BufferUtils;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * 100,000 short lines a frame with real GL, until the last pixel is drawn. By hand they are one vertex buffer and one
 * draw call. The overlay's frame includes its menu bar. A guest draws its lines through the program's ImGui.
 */
@State(Scope.Thread)
@SuppressWarnings("NullAway.Init")
public class SceneLinesBenchmark {
    private static final int LINES = 100_000;
    private static final int FLOATS_PER_LINE = 6;

    private static final String VERTEX_SHADER = """
            #version 150
            uniform mat4 toClipSpace;
            in vec3 position;
            void main() {
                gl_Position = toClipSpace * vec4(position, 1);
            }
            """;
    private static final String FRAGMENT_SHADER = """
            #version 150
            out vec4 pixel;
            void main() {
                pixel = vec4(1);
            }
            """;

    @Param({"byHand", "overlay", "hidden", "layerOff", "guest"})
    public String way;

    private final float[] lines = new float[LINES * FLOATS_PER_LINE];
    private final Matrix4f view = new Matrix4f().lookAt(0, 0, 30, 0, 0, 0, 0, 1, 0);
    private final Matrix4f projection = new Matrix4f().perspective(1, 1.6f, 0.1f, 100);
    private Runnable render;

    @Setup
    public void open() {
        Random random = new Random(1);
        for (int i = 0; i < lines.length; i++) {
            boolean isStart = i % FLOATS_PER_LINE < 3;
            lines[i] = isStart ? random.nextFloat(-10, 10) : lines[i - 3] + random.nextFloat(-0.2f, 0.2f);
        }
        long window = DemoWindow.offscreen().window();
        render = switch (way) {
            case "byHand" -> byHand();
            case "guest" -> asGuest(window);
            default -> throughOverlay(Overlay.attach(window));
        };
    }

    private Runnable byHand() {
        Shader shader = new Shader(VERTEX_SHADER, FRAGMENT_SHADER, "position");
        int toClipSpace = shader.uniform("toClipSpace");
        float[] matrix = projection.mul(view, new Matrix4f()).get(new float[16]);
        FloatBuffer vertices = BufferUtils.createFloatBuffer(lines.length);
        shader.use();
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glEnableVertexAttribArray(0);
        glVertexAttribPointer(0, 3, GL_FLOAT, false, 0, 0);
        return () -> {
            vertices.clear();
            for (int i = 0; i < lines.length; i += FLOATS_PER_LINE) {
                vertices.put(lines[i]).put(lines[i + 1]).put(lines[i + 2]);
                vertices.put(lines[i + 3]).put(lines[i + 4]).put(lines[i + 5]);
            }
            glUniformMatrix4fv(toClipSpace, false, matrix);
            glBufferData(GL_ARRAY_BUFFER, vertices.flip(), GL_STREAM_DRAW);
            glDrawArrays(GL_LINES, 0, 2 * LINES);
        };
    }

    private Runnable asGuest(long window) {
        ImGui.createContext();
        ImGui.getIO().setIniFilename(null);
        ImGuiImplGlfw platform = new ImGuiImplGlfw();
        ImGuiImplGl3 renderer = new ImGuiImplGl3();
        platform.init(window, true);
        renderer.init("#version 150");
        Runnable guest = throughOverlay(Overlay.guest());
        return () -> {
            renderer.newFrame();
            platform.newFrame();
            ImGui.newFrame();
            guest.run();
            ImGui.render();
            renderer.renderDrawData(ImGui.getDrawData());
        };
    }

    private Runnable throughOverlay(Overlay overlay) {
        Scene scene = overlay.scene();
        overlay.display().visible(!way.equals("hidden"));
        scene.enableLayer(!way.equals("layerOff"));
        return () -> {
            scene.camera(view, projection);
            for (int i = 0; i < lines.length; i += FLOATS_PER_LINE) {
                scene.line(lines[i], lines[i + 1], lines[i + 2], lines[i + 3], lines[i + 4], lines[i + 5]);
            }
            overlay.render();
        };
    }

    @Benchmark
    public void frame() {
        render.run();
        glFinish();
    }
}
