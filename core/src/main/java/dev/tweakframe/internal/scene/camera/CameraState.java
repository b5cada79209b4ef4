package dev.tweakframe.internal.scene.camera;

import dev.tweakframe.internal.scene.coordinates.Matrices;

/** A camera's matrices, in column-major order, and its viewport. */
final class CameraState {
    final float[] view = new float[Matrices.SIZE];
    final float[] projection = new float[Matrices.SIZE];
    final Viewport viewport = new Viewport();
    private final float[] spare = new float[Matrices.SIZE];

    /** Reads two matrices. If either is refused, the state stays as it was. */
    void setMatrices(Object newView, Object newProjection) {
        Matrices.read(newView, "view matrix", spare);
        Matrices.read(newProjection, "projection matrix", projection);
        System.arraycopy(spare, 0, view, 0, Matrices.SIZE);
    }
}
