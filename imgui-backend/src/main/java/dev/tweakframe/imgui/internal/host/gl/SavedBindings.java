package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL33C.*;

/** Saves and restores the binding points that the renderers use. */
final class SavedBindings {
    private final GlFeatures features;

    // The array forms of glGet allocate nothing, even where escape analysis fails.
    private final int[] program = new int[1];
    private final int[] vertexArray = new int[1];
    private final int[] arrayBuffer = new int[1];
    private final int[] framebuffer = new int[1];
    private final int[] activeTexture = new int[1];
    private final int[] texture = new int[1];
    private final int[] sampler = new int[1];

    SavedBindings(GlFeatures features) {
        this.features = features;
    }

    /** Leaves the window's framebuffer bound, and texture unit 0 active with no sampler. */
    void saveAndSet() {
        glGetIntegerv(GL_CURRENT_PROGRAM, program);
        glGetIntegerv(GL_VERTEX_ARRAY_BINDING, vertexArray);
        glGetIntegerv(GL_ARRAY_BUFFER_BINDING, arrayBuffer);
        glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, framebuffer);
        glGetIntegerv(GL_ACTIVE_TEXTURE, activeTexture);
        glActiveTexture(GL_TEXTURE0);
        glGetIntegerv(GL_TEXTURE_BINDING_2D, texture);
        if (features.samplers()) {
            glGetIntegerv(GL_SAMPLER_BINDING, sampler);
            glBindSampler(0, 0);
        }
        if (framebuffer[0] != 0) {
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
        }
    }

    void restore() {
        // A program that was deleted while in use vanished when ours replaced it.
        glUseProgram(glIsProgram(program[0]) ? program[0] : 0);
        glBindVertexArray(vertexArray[0]);
        glBindBuffer(GL_ARRAY_BUFFER, arrayBuffer[0]);
        glBindTexture(GL_TEXTURE_2D, texture[0]);
        if (features.samplers()) {
            glBindSampler(0, sampler[0]);
        }
        glActiveTexture(activeTexture[0]);
        if (framebuffer[0] != 0) {
            glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer[0]);
        }
    }
}
