package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL40C.*;

/**
 * Saves, sets and restores the blending and colour mask of draw buffer 0. The calls without an index would also overwrite what the host
 * set for its other draw buffers.
 */
final class SavedBlendState {
    private final GlFeatures features;
    private final int[] sourceRgb = new int[1];
    private final int[] targetRgb = new int[1];
    private final int[] sourceAlpha = new int[1];
    private final int[] targetAlpha = new int[1];
    private final int[] equationRgb = new int[1];
    private final int[] equationAlpha = new int[1];
    private final int[] mask = new int[4];
    private boolean wasOn;

    SavedBlendState(GlFeatures features) {
        this.features = features;
    }

    void saveAndSet() {
        wasOn = glIsEnabledi(GL_BLEND, 0);
        glGetIntegerv(GL_BLEND_SRC_RGB, sourceRgb);
        glGetIntegerv(GL_BLEND_DST_RGB, targetRgb);
        glGetIntegerv(GL_BLEND_SRC_ALPHA, sourceAlpha);
        glGetIntegerv(GL_BLEND_DST_ALPHA, targetAlpha);
        glGetIntegerv(GL_BLEND_EQUATION_RGB, equationRgb);
        glGetIntegerv(GL_BLEND_EQUATION_ALPHA, equationAlpha);
        glGetIntegerv(GL_COLOR_WRITEMASK, mask);

        glEnablei(GL_BLEND, 0);
        factors(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA, GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        equations(GL_FUNC_ADD, GL_FUNC_ADD);
        glColorMaski(0, true, true, true, true);
    }

    void restore() {
        if (!wasOn) {
            glDisablei(GL_BLEND, 0);
        }
        factors(sourceRgb[0], targetRgb[0], sourceAlpha[0], targetAlpha[0]);
        equations(equationRgb[0], equationAlpha[0]);
        glColorMaski(0, mask[0] != 0, mask[1] != 0, mask[2] != 0, mask[3] != 0);
    }

    private void factors(int fromRgb, int toRgb, int fromAlpha, int toAlpha) {
        if (features.indexedBlend()) {
            glBlendFuncSeparatei(0, fromRgb, toRgb, fromAlpha, toAlpha);
        } else {
            glBlendFuncSeparate(fromRgb, toRgb, fromAlpha, toAlpha);
        }
    }

    private void equations(int rgb, int alpha) {
        if (features.indexedBlend()) {
            glBlendEquationSeparatei(0, rgb, alpha);
        } else {
            glBlendEquationSeparate(rgb, alpha);
        }
    }
}
