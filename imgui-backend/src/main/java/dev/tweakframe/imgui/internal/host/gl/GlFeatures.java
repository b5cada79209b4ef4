package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL32C.*;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** The optional parts of OpenGL whose state can change how the overlay looks. */
record GlFeatures(
        boolean compatibility, boolean samplers, boolean indexedBlend, boolean viewports, boolean clipControl) {
    static GlFeatures ofCurrentContext() {
        GLCapabilities gl;
        try {
            gl = GL.getCapabilities();
        } catch (IllegalStateException e) {
            throw new IllegalStateException(
                    "OpenGL is not set up on this thread. Call GL.createCapabilities() after glfwMakeContextCurrent.",
                    e);
        }
        if (!gl.OpenGL32) {
            throw new IllegalStateException("Tweakframe needs OpenGL 3.2, but the context is " + glGetString(GL_VERSION)
                    + ". Ask for 3.2 or later with the GLFW_CONTEXT_VERSION hints; on macOS, for a core profile.");
        }
        return new GlFeatures(
                (glGetInteger(GL_CONTEXT_PROFILE_MASK) & GL_CONTEXT_CORE_PROFILE_BIT) == 0,
                gl.OpenGL33 || gl.GL_ARB_sampler_objects,
                gl.OpenGL40,
                gl.OpenGL41 || gl.GL_ARB_viewport_array,
                gl.OpenGL45 || gl.GL_ARB_clip_control);
    }
}
