package dev.tweakframe.imgui.internal.host.gl;

import static org.lwjgl.opengl.GL11.GL_LINE_SMOOTH;
import static org.lwjgl.opengl.GL11.GL_LINE_STIPPLE;

/** Saves all the OpenGL state that drawing depends on, sets it to known values, and restores it afterwards. */
public final class SavedGlState {
    private final SavedBindings bindings;
    private final SavedRasterState raster;
    private final SavedCapabilities capabilities;
    private final SavedBlendState blending;

    private SavedGlState(GlFeatures features, int... alsoDisabled) {
        bindings = new SavedBindings(features);
        raster = new SavedRasterState(features);
        capabilities = new SavedCapabilities(features, alsoDisabled);
        blending = new SavedBlendState(features);
    }

    static SavedGlState forTriangles() {
        return new SavedGlState(GlFeatures.ofCurrentContext());
    }

    public static SavedGlState forLines() {
        GlFeatures features = GlFeatures.ofCurrentContext();
        return features.compatibility()
                ? new SavedGlState(features, GL_LINE_SMOOTH, GL_LINE_STIPPLE)
                : new SavedGlState(features, GL_LINE_SMOOTH);
    }

    /** Saves only what is bound, which is enough to set up buffers and textures. */
    public void saveBindings() {
        bindings.saveAndSet();
    }

    public void restoreBindings() {
        bindings.restore();
    }

    /** Leaves the window's framebuffer bound, with a viewport of the given size, and blending and scissoring on. */
    public void saveAndSet(int width, int height) {
        bindings.saveAndSet();
        capabilities.saveAndSet();
        blending.saveAndSet();
        raster.saveAndSet(width, height);
    }

    public void viewport(int x, int y, int width, int height) {
        raster.viewport(x, y, width, height);
    }

    public void scissor(int x, int y, int width, int height) {
        raster.scissor(x, y, width, height);
    }

    public void restore() {
        raster.restore();
        blending.restore();
        capabilities.restore();
        bindings.restore();
    }
}
