package dev.tweakframe.demos.flock;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector2f;

/** Birds that keep together, and a hawk that scatters them. It is deterministic, and has a fault to find. */
public final class Flock {
    public static final int WIDTH = 1280;
    public static final int HEIGHT = 720;
    public static final float CRUISE = 60;

    private static final float ELBOW_ROOM = 8;
    private static final float PANIC_RADIUS = 60;
    private static final double DIVE_EVERY = 3;
    private static final double DIVE_LASTS = 0.5;

    /** How fast a boid gets back to its cruising speed, per second. Too much, and it overshoots. */
    public float agility = 50;

    public float alignment = 3;
    public float cohesion = 2;
    public float separation = 40;
    public float fear = 12_000;
    public float topSpeed = CRUISE;
    public float meanSpeed = CRUISE;
    public boolean diving;
    public final Vector2f hawk = new Vector2f(WIDTH / 2f, HEIGHT / 2f);
    public final List<Boid> boids = new ArrayList<>();

    private double time;
    private final Grid grid = new Grid();
    private final Vector2f push = new Vector2f();
    private final Vector2f offset = new Vector2f();

    public Flock(int size) {
        Random random = new Random(7);
        for (int i = 0; i < size; i++) {
            Boid boid = new Boid();
            boid.position.set(random.nextFloat(WIDTH), random.nextFloat(HEIGHT));
            boid.velocity.set(random.nextFloat(-1, 1), random.nextFloat(-1, 1)).normalize(CRUISE);
            boids.add(boid);
        }
    }

    public void step(double seconds) {
        time += seconds;
        diving = time % DIVE_EVERY > DIVE_EVERY - DIVE_LASTS;
        hawk.set(WIDTH * (0.5 + 0.4 * StrictMath.sin(time * 0.3)), HEIGHT * (0.5 + 0.4 * StrictMath.sin(time * 0.47)));
        grid.sort(boids);
        topSpeed = 0;
        meanSpeed = 0;
        for (int i = 0; i < boids.size(); i++) {
            Boid boid = boids.get(i);
            fly(boid, (float) seconds);
            topSpeed = Math.max(topSpeed, boid.velocity.length());
            meanSpeed += boid.velocity.length() / boids.size();
        }
    }

    private void fly(Boid boid, float seconds) {
        steerByNeighbours(boid);
        float distance = boid.position.sub(hawk, offset).length();
        if (diving && distance < PANIC_RADIUS) {
            push.fma(fear * (1 - distance / PANIC_RADIUS) / distance, offset);
        }
        // The fault: one explicit step of this term can take off more speed than the boid has.
        push.fma(agility * (1 - boid.velocity.length() / CRUISE), boid.velocity);
        boid.position.fma(seconds, boid.velocity.fma(seconds, push));
        boid.position.set(wrap(boid.position.x, WIDTH), wrap(boid.position.y, HEIGHT));
    }

    private void steerByNeighbours(Boid boid) {
        push.zero();
        int neighbours = 0;
        for (int cell = 0; cell < 9; cell++) {
            int index = grid.first(boid.position, cell % 3 - 1, cell / 3 - 1);
            for (; index != Grid.NONE; index = grid.next(index)) {
                Boid other = boids.get(index);
                float distance = other.position.sub(boid.position, offset).length();
                if (distance > 0 && distance < Grid.CELL) {
                    float crowding = Math.max(0, ELBOW_ROOM / distance - 1);
                    push.fma(cohesion - separation * crowding, offset);
                    push.fma(alignment, other.velocity.sub(boid.velocity, offset));
                    neighbours++;
                }
            }
        }
        push.div(Math.max(1, neighbours));
    }

    private static float wrap(float value, float size) {
        return value - size * (float) Math.floor(value / size);
    }
}
