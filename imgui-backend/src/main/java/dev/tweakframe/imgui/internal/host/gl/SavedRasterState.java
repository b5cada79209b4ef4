package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL45C.*;

/** Saves, sets and restores the state that maps triangles to pixels: viewport 0, its scissor, the polygon mode and the clip origin. */
final class SavedRasterState {
    private final GlFeatures features;
    private final float[] viewport = new float[4];
    private final int[] scissor = new int[4];
    private final int[] polygonMode = new int[2];
    private final int[] origin = {GL_LOWER_LEFT};
    private final int[] depthMode = new int[1];
    private boolean wasScissoring;

    SavedRasterState(GlFeatures features) {
        this.features = features;
    }

    void saveAndSet(int width, int height) {
        glGetFloatv(GL_VIEWPORT, viewport);
        glGetIntegerv(GL_SCISSOR_BOX, scissor);
        glGetIntegerv(GL_POLYGON_MODE, polygonMode);
        wasScissoring = glIsEnabled(GL_SCISSOR_TEST);
        if (features.clipControl()) {
            glGetIntegerv(GL_CLIP_ORIGIN, origin);
        }

        viewport(0, 0, width, height);
        scissoring(true);
        glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
        if (origin[0] != GL_LOWER_LEFT) {
            glGetIntegerv(GL_CLIP_DEPTH_MODE, depthMode);
            glClipControl(GL_LOWER_LEFT, depthMode[0]);
        }
    }

    void restore() {
        viewport(viewport[0], viewport[1], viewport[2], viewport[3]);
        scissor(scissor[0], scissor[1], scissor[2], scissor[3]);
        scissoring(wasScissoring);
        glPolygonMode(GL_FRONT_AND_BACK, polygonMode[0]);
        if (features.compatibility()) {
            glPolygonMode(GL_BACK, polygonMode[1]);
        }
        if (origin[0] != GL_LOWER_LEFT) {
            glClipControl(origin[0], depthMode[0]);
        }
    }

    void scissor(int x, int y, int width, int height) {
        if (features.viewports()) {
            glScissorIndexed(0, x, y, width, height);
        } else {
            glScissor(x, y, width, height);
        }
    }

    void viewport(float x, float y, float width, float height) {
        if (features.viewports()) {
            glViewportIndexedf(0, x, y, width, height);
        } else {
            glViewport((int) x, (int) y, (int) width, (int) height);
        }
    }

    private void scissoring(boolean on) {
        if (features.viewports() && on) {
            glEnablei(GL_SCISSOR_TEST, 0);
        } else if (features.viewports()) {
            glDisablei(GL_SCISSOR_TEST, 0);
        } else if (on) {
            glEnable(GL_SCISSOR_TEST);
        } else {
            glDisable(GL_SCISSOR_TEST);
        }
    }
}
