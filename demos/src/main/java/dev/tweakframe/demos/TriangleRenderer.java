package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32.*;

import dev.tweakframe.imgui.host.Input;
import java.nio.FloatBuffer;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.lwjgl.BufferUtils;

/** Flat coloured triangles in world coordinates, and the pointer in the same. It stands in for a game's renderer. */
public final class TriangleRenderer implements AutoCloseable {
    private static final int FLOATS_PER_CORNER = 6;
    private static final String VERTEX_SHADER = """
            #version 150
            uniform mat4 toClipSpace;
            in vec3 position;
            in vec3 color;
            out vec3 shade;
            void main() { gl_Position = toClipSpace * vec4(position, 1); shade = color; }
            """;
    private static final String FRAGMENT_SHADER = """
            #version 150
            in vec3 shade;
            out vec4 pixel;
            void main() { pixel = vec4(shade, 1); }
            """;

    private final long window;
    private final Input input;
    private final int program = glCreateProgram();
    private final int vertexArray = glGenVertexArrays();
    private final int buffer = glGenBuffers();
    private final FloatBuffer corners = BufferUtils.createFloatBuffer(FLOATS_PER_CORNER * 3 * 8192);
    private final int[] width = new int[1];
    private final int[] height = new int[1];
    private final double[] cursorX = new double[1];
    private final double[] cursorY = new double[1];
    private final Matrix4f flatProjection = new Matrix4f();
    private final float[] matrix = new float[16];
    private float red;
    private float green;
    private float blue;
    private double unitsPerHalfHeight = 1;

    public TriangleRenderer(long window, Input input) {
        this.window = window;
        this.input = input;
        attach(GL_VERTEX_SHADER, VERTEX_SHADER);
        attach(GL_FRAGMENT_SHADER, FRAGMENT_SHADER);
        glBindAttribLocation(program, 0, "position");
        glBindAttribLocation(program, 1, "color");
        glLinkProgram(program);
        glBindVertexArray(vertexArray);
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(1);
        glVertexAttribPointer(0, 3, GL_FLOAT, false, FLOATS_PER_CORNER * Float.BYTES, 0);
        glVertexAttribPointer(1, 3, GL_FLOAT, false, FLOATS_PER_CORNER * Float.BYTES, 3L * Float.BYTES);
        // Set once and for all: the overlay leaves OpenGL's state as it found it.
        glEnable(GL_DEPTH_TEST);
        glDepthFunc(GL_LEQUAL);
        glUseProgram(program);
    }

    private void attach(int kind, String source) {
        int shader = glCreateShader(kind);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
        glDeleteShader(shader);
    }

    /** Draws one frame of a demo's scene. */
    public void show(Demo demo) {
        glfwGetFramebufferSize(window, width, height);
        glViewport(0, 0, width[0], height[0]);
        glfwGetWindowSize(window, width, height);
        glfwGetCursorPos(window, cursorX, cursorY);
        clear(0.055f, 0.063f, 0.08f);
        demo.draw(this);
        flush();
    }

    public void clear(float red, float green, float blue) {
        glClearColor(red, green, blue, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    /** The window's width divided by its height. */
    public float aspect() {
        return Math.max(1, width[0]) / (float) Math.max(1, height[0]);
    }

    /** Sets the matrix from world to clip space. Call it before drawing. */
    public void camera(Matrix4fc toClipSpace) {
        glUniformMatrix4fv(glGetUniformLocation(program, "toClipSpace"), false, toClipSpace.get(matrix));
    }

    /** Sets a 2D camera that fits a rectangle around the origin into the window, and returns its matrix. */
    public Matrix4fc view(double halfWidth, double halfHeight) {
        double aspect = aspect();
        unitsPerHalfHeight = Math.max(halfHeight, halfWidth / aspect);
        camera(flatProjection.scaling(
                (float) (1 / (unitsPerHalfHeight * aspect)), (float) (1 / unitsPerHalfHeight), 1));
        return flatProjection;
    }

    /** The pointer in world coordinates, under the 2D camera. Without one, the window is 2 high. */
    public double pointerX() {
        return (2 * cursorX[0] - width[0]) / Math.max(1, height[0]) * unitsPerHalfHeight;
    }

    public double pointerY() {
        return (height[0] - 2 * cursorY[0]) / Math.max(1, height[0]) * unitsPerHalfHeight;
    }

    /** Whether a GLFW mouse button is down, and is not the overlay's. */
    public boolean isPressed(int button) {
        return !input.wantsMouse() && glfwGetMouseButton(window, button) == GLFW_PRESS;
    }

    /** Whether a GLFW key is down, and is not the overlay's. */
    public boolean isKeyDown(int key) {
        return !input.wantsKeyboard() && glfwGetKey(window, key) == GLFW_PRESS;
    }

    public void color(float red, float green, float blue) {
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    public void triangle(double x1, double y1, double x2, double y2, double x3, double y3) {
        if (!corners.hasRemaining()) {
            flush();
        }
        corner(x1, y1, 0);
        corner(x2, y2, 0);
        corner(x3, y3, 0);
    }

    public void triangle(Vector3fc a, Vector3fc b, Vector3fc c) {
        if (!corners.hasRemaining()) {
            flush();
        }
        corner(a.x(), a.y(), a.z());
        corner(b.x(), b.y(), b.z());
        corner(c.x(), c.y(), c.z());
    }

    public void circle(double x, double y, double radius) {
        int sides = 20;
        for (int i = 0; i < sides; i++) {
            double from = 2 * Math.PI * i / sides;
            double to = 2 * Math.PI * (i + 1) / sides;
            triangle(
                    x,
                    y,
                    x + radius * Math.cos(from),
                    y + radius * Math.sin(from),
                    x + radius * Math.cos(to),
                    y + radius * Math.sin(to));
        }
    }

    private void corner(double x, double y, double z) {
        corners.put((float) x).put((float) y).put((float) z).put(red).put(green).put(blue);
    }

    private void flush() {
        glBufferData(GL_ARRAY_BUFFER, corners.flip(), GL_STREAM_DRAW);
        glDrawArrays(GL_TRIANGLES, 0, corners.remaining() / FLOATS_PER_CORNER);
        corners.clear();
    }

    @Override
    public void close() {
        glDeleteBuffers(buffer);
        glDeleteVertexArrays(vertexArray);
        glDeleteProgram(program);
    }
}
