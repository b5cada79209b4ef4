package dev.tweakframe.demos;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.item;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Fields.field;
import static org.lwjgl.glfw.GLFW.*;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.demos.scene.Block;
import dev.tweakframe.demos.scene.Course;
import dev.tweakframe.demos.scene.FlyCamera;
import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.scene.Scene;
import dev.tweakframe.spec.Spec;
import org.joml.Matrix4f;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A runner that falls short of a ledge, with the scene tools to put that right. */
final class JumpDemo implements Demo {
    private static final Vector3fc LIGHT = new Vector3f(-0.35f, 0.8f, 0.5f).normalize();
    private static final float FLYING_SPEED = 10;

    final Course course = new Course();
    final FlyCamera camera = new FlyCamera();
    private final Clock clock;
    private final Scene scene;
    private float frameSeconds;
    private double lastPointerX;
    private double lastPointerY;

    JumpDemo(Overlay overlay) {
        clock = overlay.clock();
        scene = overlay.scene();
        clock.record(course);
        scene.positions(course.blocks, "position");
        scene.positions(course.sentries, "position");
        scene.positions(course.runner, "position").showTrails();
        overlay.menuBar(
                menu("File", item("Exit", overlay::quit)),
                menu(
                        "Dialogs",
                        dialogItem("Jump", parameters()).shortcut("Ctrl+1").ticked(),
                        dialogItem("Course", Spec.inspect(course))
                                .shortcut("Ctrl+2")
                                .ticked()));
        overlay.status("Fly: drag, W A S D, R F. Pick: Ctrl+E. Preview: Ctrl+Shift+E.");
    }

    private Spec parameters() {
        return Spec.of(
                field("Jump speed", course, "jumpSpeed")
                        .range(4, 16)
                        .decimals(1)
                        .unit("m/s"),
                field("Run speed", course, "runSpeed").range(2, 8).decimals(1).unit("m/s"),
                field("Gravity", course, "gravity").range(5, 30).decimals(1).unit("m/s²"));
    }

    @Override
    public void update(double seconds) {
        frameSeconds = (float) seconds;
        clock.advance(seconds, length -> course.step((float) length, scene));
    }

    @Override
    public void draw(TriangleRenderer renderer) {
        fly(renderer);
        Matrix4fc view = camera.view();
        Matrix4fc projection = camera.projection(renderer.aspect());
        scene.camera(view, projection);
        scene.layer("Axes").axes(-9, 0, 4, 1.5f);

        renderer.camera(projection.mul(view, new Matrix4f()));
        drawFloor(renderer);
        for (Block block : course.blocks) {
            drawCube(renderer, block.transform(), block.color);
        }
        drawCube(renderer, cubeAt(course.runner.position, 2 * Course.RUNNER_RADIUS), 0x4FD8E8);
        course.sentries.forEach(sentry -> drawCube(renderer, cubeAt(sentry.position, 0.4f), 0xC9CED6));
    }

    private void fly(TriangleRenderer renderer) {
        if (renderer.isPressed(GLFW_MOUSE_BUTTON_LEFT) || renderer.isPressed(GLFW_MOUSE_BUTTON_RIGHT)) {
            camera.turn((float) (renderer.pointerX() - lastPointerX), (float) (lastPointerY - renderer.pointerY()));
        }
        lastPointerX = renderer.pointerX();
        lastPointerY = renderer.pointerY();
        camera.move(
                distance(renderer, GLFW_KEY_D, GLFW_KEY_A),
                distance(renderer, GLFW_KEY_R, GLFW_KEY_F),
                distance(renderer, GLFW_KEY_W, GLFW_KEY_S));
    }

    private float distance(TriangleRenderer renderer, int forwardKey, int backKey) {
        int direction = (renderer.isKeyDown(forwardKey) ? 1 : 0) - (renderer.isKeyDown(backKey) ? 1 : 0);
        return direction * FLYING_SPEED * frameSeconds;
    }

    private static Matrix4f cubeAt(Vector3fc position, float size) {
        return new Matrix4f().translation(position).scale(size);
    }

    /** A chessboard that fades into the background. */
    private static void drawFloor(TriangleRenderer renderer) {
        for (int x = -24; x < 24; x += 2) {
            for (int z = -24; z < 24; z += 2) {
                float light = (((x + z) & 2) == 0 ? 0.085f : 0.06f) * Math.max(0, 1 - (x * x + z * z) / 500f);
                renderer.color(0.055f + light, 0.063f + 1.1f * light, 0.08f + 1.4f * light);
                drawFace(renderer, new Vector3f(x, 0, z), new Vector3f(2, 0, 0), new Vector3f(0, 0, 2));
            }
        }
    }

    private static void drawCube(TriangleRenderer renderer, Matrix4fc transform, int rgb) {
        for (int face = 0; face < 6; face++) {
            Vector3f out = transform.getColumn(face % 3, new Vector3f()).mul(face < 3 ? 1 : -1);
            Vector3f across = transform.getColumn((face + 1) % 3, new Vector3f());
            Vector3f along = transform.getColumn((face + 2) % 3, new Vector3f());
            Vector3f corner = transform.getTranslation(new Vector3f());
            corner.fma(0.5f, out).fma(-0.5f, across).fma(-0.5f, along);

            float light = (0.65f + 0.45f * out.normalize().dot(LIGHT)) / 255;
            renderer.color((rgb >> 16 & 0xFF) * light, (rgb >> 8 & 0xFF) * light, (rgb & 0xFF) * light);
            drawFace(renderer, corner, across, along);
        }
    }

    private static void drawFace(TriangleRenderer renderer, Vector3fc corner, Vector3fc across, Vector3fc along) {
        Vector3f opposite = corner.add(across, new Vector3f()).add(along);
        renderer.triangle(corner, corner.add(across, new Vector3f()), opposite);
        renderer.triangle(corner, corner.add(along, new Vector3f()), opposite);
    }
}
