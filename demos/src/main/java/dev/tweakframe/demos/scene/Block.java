package dev.tweakframe.demos.scene;

import dev.tweakframe.inspect.Tweak;
import org.joml.Intersectionf;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A solid box. */
public final class Block {
    private static final Vector3fc LOW_CORNER = new Vector3f(-0.5f);
    private static final Vector3fc HIGH_CORNER = new Vector3f(0.5f);

    String name;
    public final Vector3f position;
    public final Quaternionf rotation = new Quaternionf();
    public final Vector3f scale;

    @Tweak(color = true)
    public int color;

    Block(String name, Vector3f position, Vector3f scale, int color) {
        this.name = name;
        this.position = position;
        this.scale = scale;
        this.color = color;
    }

    /** The matrix that puts a cube of size 1 in the block's place. */
    public Matrix4f transform() {
        return new Matrix4f().translationRotateScale(position, rotation, scale);
    }

    /** How far along the way from one point to another it is hit, from 0 to 1; 1 if it is not. */
    float hit(Vector3fc from, Vector3fc to) {
        Matrix4f toCube = transform().invertAffine();
        Vector3f start = toCube.transformPosition(from, new Vector3f());
        Vector3f way = toCube.transformPosition(to, new Vector3f()).sub(start);
        Vector2f nearAndFar = new Vector2f();
        boolean hits = Intersectionf.intersectRayAab(start, way, LOW_CORNER, HIGH_CORNER, nearAndFar);
        return hits && nearAndFar.x >= 0 ? Math.min(nearAndFar.x, 1) : 1;
    }
}
