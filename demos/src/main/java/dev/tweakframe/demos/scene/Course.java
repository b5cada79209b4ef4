package dev.tweakframe.demos.scene;

import dev.tweakframe.scene.Pen;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A runner that jumps from a runway towards a ledge, again and again, while sentries try to see it. */
public final class Course {
    public static final float RUNNER_RADIUS = 0.35f;

    private static final Vector3fc START = new Vector3f(-8.5f, 1 + RUNNER_RADIUS, 0);
    private static final float SECONDS_PER_RUN = 4;

    public static final class Runner {
        public final Vector3f position = new Vector3f(START);
        final Vector3f velocity = new Vector3f();
        boolean hasJumped;
        boolean hasLanded;
    }

    public static final class Sentry {
        final String name;
        public final Vector3f position = new Vector3f();
        final Vector3f center;
        float radius = 1.5f;
        float angle;

        Sentry(String name, Vector3f center) {
            this.name = name;
            this.center = center;
            angle = center.x;
        }
    }

    public final Runner runner = new Runner();
    public final List<Sentry> sentries = List.of(
            new Sentry("North sentry", new Vector3f(-3, 5.5f, -7)), new Sentry("East sentry", new Vector3f(7, 2, -6)));
    public final List<Block> blocks = List.of(
            new Block("Runway", new Vector3f(-6, 0.5f, 0), new Vector3f(7, 1, 3), 0x44526B),
            new Block("Ledge", new Vector3f(4.5f, 1.5f, 0), new Vector3f(4, 3, 3), 0x3F6A8F),
            new Block("Pillar", new Vector3f(0.5f, 2, -4.5f), new Vector3f(1.4f, 4, 1.4f), 0x4C4F63),
            new Block("Crate", new Vector3f(-1.5f, 0.6f, 4), new Vector3f(1.2f), 0x9A7449));

    float runSpeed = 4.5f;

    /** Too weak for the ledge. */
    float jumpSpeed = 8.5f;

    float gravity = 16;
    private float secondsOfRun;

    /** Runs one step, and draws with the pen what it has worked out. */
    public void step(float seconds, Pen pen) {
        secondsOfRun += seconds;
        if (secondsOfRun > SECONDS_PER_RUN) {
            secondsOfRun = 0;
            runner.position.set(START);
            runner.velocity.zero();
            runner.hasJumped = false;
            runner.hasLanded = false;
        }
        run(seconds, pen.layer("Runner"));
        for (Sentry sentry : sentries) {
            patrol(sentry, seconds, pen.layer("Sight"));
        }
    }

    private void run(float seconds, Pen pen) {
        Vector3f at = runner.position;
        Vector3f velocity = runner.velocity;
        boolean blocked = firstHit(at, new Vector3f(at).add(RUNNER_RADIUS, 0, 0)) < 1;
        velocity.x = blocked || runner.hasLanded ? 0 : runSpeed;
        velocity.y -= gravity * seconds;
        at.fma(seconds, velocity);

        float ground = groundUnder(at.x, at.y, at.z);
        if (at.y - RUNNER_RADIUS <= ground && velocity.y < 0) {
            at.y = ground + RUNNER_RADIUS;
            velocity.y = 0;
            if (!runner.hasJumped && groundUnder(at.x + RUNNER_RADIUS, at.y, at.z) < ground - 0.5f) {
                runner.hasJumped = true;
                velocity.y = jumpSpeed;
            } else if (runner.hasJumped && !runner.hasLanded) {
                runner.hasLanded = ground > 0;
                pen.color(0x7BE495).lifetime(1).circle(at.x, ground, at.z, 0.7f, 0, 1, 0);
            }
        }
        pen.color(0xFFFFFF).arrow(at.x, at.y, at.z, at.x + velocity.x / 3, at.y + velocity.y / 3, at.z);
    }

    /** The height of the first block below a point, or 0 for the floor. */
    private float groundUnder(float x, float y, float z) {
        return y * (1 - firstHit(new Vector3f(x, y, z), new Vector3f(x, 0, z)));
    }

    private void patrol(Sentry sentry, float seconds, Pen pen) {
        sentry.angle += 0.8f * seconds;
        Vector3f eye =
                sentry.position.set(sentry.radius, 0, 0).rotateY(sentry.angle).add(sentry.center);
        float share = firstHit(eye, runner.position);
        Vector3f end = eye.lerp(runner.position, share, new Vector3f());

        Pen sight = pen.color(share == 1 ? 0x7BE495 : 0xFF9E64);
        sight.line(eye.x, eye.y, eye.z, end.x, end.y, end.z);
        sight.point(end.x, end.y, end.z);
        sight.sphere(eye.x, eye.y, eye.z, 0.55f);
        sight.label(eye.x + 0.5f, eye.y + 0.5f, eye.z, share == 1 ? "sees the runner" : "blocked");
    }

    private float firstHit(Vector3fc from, Vector3fc to) {
        float share = 1;
        for (Block block : blocks) {
            share = Math.min(share, block.hit(from, to));
        }
        return share;
    }
}
