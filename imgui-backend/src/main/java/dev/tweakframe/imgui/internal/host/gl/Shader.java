package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL32C.*;

/** A linked pair of a vertex and a fragment shader. */
public final class Shader {
    private final int name = glCreateProgram();

    /** Each attribute's location is its index in {@code attributes}. */
    public Shader(String vertexSource, String fragmentSource, String... attributes) {
        attach(GL_VERTEX_SHADER, vertexSource);
        attach(GL_FRAGMENT_SHADER, fragmentSource);
        for (int location = 0; location < attributes.length; location++) {
            glBindAttribLocation(name, location, attributes[location]);
        }
        glLinkProgram(name);
        if (glGetProgrami(name, GL_LINK_STATUS) == GL_FALSE) {
            String log = glGetProgramInfoLog(name);
            close();
            throw new IllegalStateException("The OpenGL driver refused the overlay's shaders: " + log);
        }
    }

    private void attach(int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(name, shader);
        glDeleteShader(shader); // It lasts as long as the program.
    }

    public int uniform(String uniform) {
        return glGetUniformLocation(name, uniform);
    }

    public void use() {
        glUseProgram(name);
    }

    public void close() {
        glDeleteProgram(name);
    }
}
