package dev.tweakframe.demos.scene;

import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;

/** A perspective camera that moves along its own axes and turns without rolling. */
public final class FlyCamera {
    private static final float FIELD_OF_VIEW = 0.75f;
    private static final float STEEPEST = 1.5f;

    private final Vector3f position = new Vector3f(-4.2f, 9, 18.5f);
    private final Matrix4f view = new Matrix4f();
    private final Matrix4f projection = new Matrix4f();
    private float yaw = 0.1f;
    private float pitch = 0.33f;

    public void turn(float toTheRight, float down) {
        yaw += toTheRight;
        pitch = Math.max(-STEEPEST, Math.min(pitch + down, STEEPEST));
    }

    public void move(float toTheRight, float up, float forward) {
        position.add(new Vector3f(toTheRight, 0, -forward).rotateX(-pitch).rotateY(-yaw))
                .add(0, up, 0);
    }

    public Matrix4fc view() {
        return view.rotationX(pitch).rotateY(yaw).translate(-position.x, -position.y, -position.z);
    }

    public Matrix4fc projection(float aspect) {
        return projection.setPerspective(FIELD_OF_VIEW, aspect, 0.1f, 300);
    }
}
