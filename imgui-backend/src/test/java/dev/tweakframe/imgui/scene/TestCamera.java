package dev.tweakframe.imgui.scene;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.scene.Scene;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A camera, and where JOML says that it puts a point on the screen. */
record TestCamera(String name, Matrix4f view, Matrix4f projection, int width, int height) {
    /** Looks at the origin from above and to the side. */
    static TestCamera perspective(int width, int height) {
        return new TestCamera(
                "perspective",
                new Matrix4f().lookAt(7, 6, 10, 0, 0, 0, 0, 1, 0),
                new Matrix4f().perspective(1, (float) width / height, 0.1f, 100),
                width,
                height);
    }

    /** The same view, with depth from 1 at the near plane to 0 at infinity. */
    static TestCamera reversedDepth(int width, int height) {
        TestCamera usual = perspective(width, height);
        return new TestCamera(
                "reversed depth",
                usual.view,
                new Matrix4f(usual.projection).m22(0).m32(0.1f),
                width,
                height);
    }

    static TestCamera isometric(int width, int height) {
        return new TestCamera("isometric", perspective(width, height).view, ortho(width, height, 1, -1), width, height);
    }

    /** Fifty pixels to a unit. As in libGDX, the plane z = 0 is the near plane. */
    static TestCamera flat(int width, int height) {
        return new TestCamera("2D", new Matrix4f(), ortho(width, height, 1, 0), width, height);
    }

    static TestCamera flatWithYDown(int width, int height) {
        return new TestCamera("2D, y down", new Matrix4f(), ortho(width, height, -1, -1), width, height);
    }

    private static Matrix4f ortho(int width, int height, int up, float near) {
        return new Matrix4f().ortho(-width / 100f, width / 100f, -up * height / 100f, up * height / 100f, near, 100);
    }

    void giveTo(Scene scene) {
        scene.camera(view.get(new float[16]), projection.get(new float[16]));
    }

    /** A point on the screen, counted from the top left. */
    Area at(float x, float y, float z) {
        Vector3f window =
                projection.mul(view, new Matrix4f()).project(x, y, z, new int[] {0, 0, width, height}, new Vector3f());
        return new Area(window.x, height - window.y, 0, 0);
    }

    Area at(Vector3fc point) {
        return at(point.x(), point.y(), point.z());
    }

    /** The point that is so many pixels from another one, in a direction of the world. */
    Area beside(Vector3fc point, Vector3fc direction, float pixels) {
        Area from = at(point);
        Area to = at(direction.mul(0.1f, new Vector3f()).add(point));
        float share = pixels / (float) Math.hypot(to.x() - from.x(), to.y() - from.y());
        return new Area(from.x() + (to.x() - from.x()) * share, from.y() + (to.y() - from.y()) * share, 0, 0);
    }

    @Override
    public String toString() {
        return name;
    }
}
