package dev.tweakframe.imgui.internal.host.gl;

/** Saves all the OpenGL state that drawing depends on, sets it to known values, and restores it afterwards. */
final class SavedGlState {
    final SavedBindings bindings;
    final SavedRasterState raster;
    private final SavedCapabilities capabilities;
    private final SavedBlendState blending;

    /** {@code alsoDisabled} are capabilities to turn off besides those that affect triangles. */
    SavedGlState(GlFeatures features, int... alsoDisabled) {
        bindings = new SavedBindings(features);
        raster = new SavedRasterState(features);
        capabilities = new SavedCapabilities(features, alsoDisabled);
        blending = new SavedBlendState(features);
    }

    /** Leaves the window's framebuffer bound, with a viewport of the given size and the scissor test on. */
    void saveAndSet(int width, int height) {
        bindings.saveAndSet();
        capabilities.saveAndSet();
        blending.saveAndSet();
        raster.saveAndSet(width, height);
    }

    void restore() {
        raster.restore();
        blending.restore();
        capabilities.restore();
        bindings.restore();
    }
}
