package dev.tweakframe.demos;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL32.*;

import dev.tweakframe.imgui.host.Input;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Flat coloured triangles in world coordinates, and the pointer in the same. It stands in for a game's renderer. */
public final class TriangleRenderer implements AutoCloseable {
    private static final int FLOATS_PER_CORNER = 5;
    private static final String VERTEX_SHADER = """
            #version 150
            uniform vec2 scale;
            in vec2 position;
            in vec3 color;
            out vec3 shade;
            void main() { gl_Position = vec4(position * scale, 0, 1); shade = color; }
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
        glVertexAttribPointer(0, 2, GL_FLOAT, false, FLOATS_PER_CORNER * Float.BYTES, 0);
        glVertexAttribPointer(1, 3, GL_FLOAT, false, FLOATS_PER_CORNER * Float.BYTES, 2L * Float.BYTES);
        // Bound once and for all: the overlay leaves every binding as it found it.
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
        glClear(GL_COLOR_BUFFER_BIT);
    }

    /** Fits a rectangle around the origin into the window. Call it before drawing. */
    public void view(double halfWidth, double halfHeight) {
        double aspect = Math.max(1, width[0]) / (double) Math.max(1, height[0]);
        unitsPerHalfHeight = Math.max(halfHeight, halfWidth / aspect);
        glUniform2f(glGetUniformLocation(program, "scale"), (float) (1 / (unitsPerHalfHeight * aspect)), (float)
                (1 / unitsPerHalfHeight));
    }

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

    public void color(float red, float green, float blue) {
        this.red = red;
        this.green = green;
        this.blue = blue;
    }

    public void triangle(double x1, double y1, double x2, double y2, double x3, double y3) {
        if (!corners.hasRemaining()) {
            flush();
        }
        corner(x1, y1);
        corner(x2, y2);
        corner(x3, y3);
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

    private void corner(double x, double y) {
        corners.put((float) x).put((float) y).put(red).put(green).put(blue);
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
