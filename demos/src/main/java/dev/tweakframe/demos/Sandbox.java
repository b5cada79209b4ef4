package dev.tweakframe.demos;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.dyn4j.dynamics.Body;
import org.dyn4j.dynamics.BodyFixture;
import org.dyn4j.geometry.Circle;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.geometry.Polygon;
import org.dyn4j.geometry.Vector2;
import org.dyn4j.world.World;
import org.joml.Matrix4fc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** A box of bodies with a paddle in it. It knows nothing of Tweakframe. */
final class Sandbox {
    enum Shape {
        MIXED,
        BALL,
        BOX,
        WEDGE
    }

    static final int MAX_BODIES = 600;
    private static final double HALF_WIDTH = 16;
    private static final double HALF_HEIGHT = 10;

    final World<Body> world = new World<>();
    final Vector3f slowColor = new Vector3f(0.22f, 0.45f, 0.72f);
    final Vector3f fastColor = new Vector3f(1f, 0.72f, 0.35f);
    final Vector3f background = new Vector3f(0.055f, 0.063f, 0.08f);
    double friction = 0.3;
    double bounce = 0.35;
    double paddleSpeed = 1.6;

    private final Random random = new Random(1);
    private final Vector3f shade = new Vector3f();
    private final Body paddle;
    private @Nullable Body grabbed;

    Sandbox() {
        spawn(120, Shape.MIXED, 1.2);
        for (int side = -1; side <= 1; side += 2) {
            fixed(2 * HALF_WIDTH + 20, 10, 0, side * (HALF_HEIGHT + 5));
            fixed(10, 2 * HALF_HEIGHT, side * (HALF_WIDTH + 5), 0);
        }
        paddle = fixed(9, 0.5, 0, -4.6);
    }

    private Body fixed(double width, double height, double x, double y) {
        Body body = add(Geometry.createRectangle(width, height), x, y);
        body.setMass(MassType.INFINITE);
        return body;
    }

    private Body add(Convex shape, double x, double y) {
        Body body = new Body();
        body.addFixture(shape, 1, friction, bounce);
        body.setMass(MassType.NORMAL);
        body.translate(x, y);
        world.addBody(body);
        return body;
    }

    void spawn(int count, Shape shape, double size) {
        for (int i = 0; i < count; i++) {
            spawnAt(
                    shape,
                    size,
                    random.nextDouble(1 - HALF_WIDTH, HALF_WIDTH - 1),
                    random.nextDouble(-3, HALF_HEIGHT - 1));
        }
    }

    private void spawnAt(Shape shape, double size, double x, double y) {
        double across = size * random.nextDouble(0.6, 1.2);
        Convex convex = switch (shape == Shape.MIXED ? Shape.values()[random.nextInt(1, 4)] : shape) {
            case BOX -> Geometry.createSquare(across * 0.9);
            case WEDGE -> Geometry.createEquilateralTriangle(across);
            default -> Geometry.createCircle(across / 2);
        };
        if (world.getBodyCount() < MAX_BODIES) {
            add(convex, x, y);
        }
    }

    void clear() {
        List.copyOf(world.getBodies()).stream().filter(Sandbox::isLoose).forEach(world::removeBody);
    }

    private static boolean isLoose(Body body) {
        return !body.getMass().isInfinite();
    }

    /** Gives the bodies the friction and the bounce, and wakes those that sleep, so that they feel a change at once. */
    void applyMaterials() {
        for (Body body : world.getBodies()) {
            body.setAtRest(false);
            for (BodyFixture fixture : body.getFixtures()) {
                fixture.setFriction(friction);
                fixture.setRestitution(bounce);
            }
        }
    }

    void step(double seconds) {
        paddle.setAtRest(false);
        paddle.setAngularVelocity(paddleSpeed);
        world.step(1, seconds);
    }

    /** The left button throws a body about, and the right one pours out more. */
    void followMouse(TriangleRenderer renderer) {
        Vector2 pointer = new Vector2(renderer.pointerX(), renderer.pointerY());
        if (renderer.isPressed(GLFW.GLFW_MOUSE_BUTTON_RIGHT)) {
            spawnAt(Shape.MIXED, 0.8, pointer.x + random.nextDouble(-0.2, 0.2), pointer.y);
        }
        if (!renderer.isPressed(GLFW.GLFW_MOUSE_BUTTON_LEFT)) {
            grabbed = null;
        } else if (grabbed == null) {
            grabbed = world.getBodies().stream()
                    .filter(body -> isLoose(body) && body.contains(pointer))
                    .findFirst()
                    .orElse(null);
        } else {
            grabbed.setAtRest(false);
            grabbed.setLinearVelocity(grabbed.getWorldCenter().to(pointer).multiply(12));
        }
    }

    /** Draws the bodies, and returns the camera's matrix. */
    Matrix4fc draw(TriangleRenderer renderer) {
        renderer.clear(background.x, background.y, background.z);
        Matrix4fc camera = renderer.view(HALF_WIDTH + 0.2, HALF_HEIGHT + 0.2);
        for (Body body : world.getBodies()) {
            slowColor.lerp(
                    fastColor, (float) Math.min(1, body.getLinearVelocity().getMagnitude() / 7), shade);
            shade.mul(0.75f + (float) (body.getRotationDiscRadius() * 97 % 0.25));
            if (!isLoose(body)) {
                shade.set(0.25f, 0.27f, 0.32f);
            }
            renderer.color(shade.x, shade.y, shade.z);
            body.getFixtures().forEach(fixture -> draw(renderer, body, fixture.getShape()));
        }
        return camera;
    }

    private static void draw(TriangleRenderer renderer, Body body, Convex shape) {
        if (shape instanceof Circle circle) {
            Vector2 center = body.getWorldPoint(circle.getCenter());
            renderer.circle(center.x, center.y, circle.getRadius());
        } else if (shape instanceof Polygon polygon) {
            List<Vector2> corners = Arrays.stream(polygon.getVertices())
                    .map(body::getWorldPoint)
                    .toList();
            for (int i = 2; i < corners.size(); i++) {
                renderer.triangle(
                        corners.get(0).x,
                        corners.get(0).y,
                        corners.get(i - 1).x,
                        corners.get(i - 1).y,
                        corners.get(i).x,
                        corners.get(i).y);
            }
        }
    }
}
