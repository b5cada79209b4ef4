package dev.tweakframe.internal.scene;

import dev.tweakframe.scene.Scene;

/** The object behind {@code overlay.scene()}. It is also the pen of the default layer. */
final class ProgramScene extends LayerPen implements Scene {
    private static final int DEFAULT_COLOR = 0xFFFFFF;

    private final SceneCamera camera;

    ProgramScene(DebugDrawing drawing, SceneCamera camera) {
        super(drawing, drawing.layers().defaultLayer(), DEFAULT_COLOR, 0);
        this.camera = camera;
    }

    @Override
    public void camera(float[] view, float[] projection) {
        camera.setMatrices(view, projection);
    }

    @Override
    public void camera(Object view, Object projection) {
        camera.setMatrices(view, projection);
    }

    @Override
    public void camera(Object engineCamera) {
        camera.setEngineCamera(engineCamera);
    }

    @Override
    public void viewport(int x, int y, int width, int height) {
        camera.setViewport(x, y, width, height);
    }
}
