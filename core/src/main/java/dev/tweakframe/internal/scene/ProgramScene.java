package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.scene.camera.SceneCamera;
import dev.tweakframe.internal.scene.drawing.DebugDrawing;
import dev.tweakframe.internal.scene.drawing.LayerPen;
import dev.tweakframe.scene.Positions;
import dev.tweakframe.scene.Scene;
import java.util.Objects;
import java.util.function.BiFunction;

/** The object behind {@code overlay.scene()}. It is also the pen of the default layer. */
final class ProgramScene extends LayerPen implements Scene {
    private static final int DEFAULT_COLOR = 0xFFFFFF;

    private final SceneCamera camera;
    private final BiFunction<Object, String, Positions> positions;

    ProgramScene(DebugDrawing drawing, SceneCamera camera, BiFunction<Object, String, Positions> positions) {
        super(drawing, drawing.layers().defaultLayer(), DEFAULT_COLOR, 0);
        this.camera = camera;
        this.positions = positions;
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

    @Override
    public Positions positions(Object objects, String path) {
        return positions.apply(Objects.requireNonNull(objects, "objects"), Objects.requireNonNull(path, "path"));
    }
}
