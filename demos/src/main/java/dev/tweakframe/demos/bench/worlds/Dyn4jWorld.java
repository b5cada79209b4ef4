package dev.tweakframe.demos.bench.worlds;

import java.util.Random;
import org.dyn4j.dynamics.Body;
import org.dyn4j.geometry.Convex;
import org.dyn4j.geometry.Geometry;
import org.dyn4j.geometry.MassType;
import org.dyn4j.world.World;

/** A pile of discs and boxes in dyn4j, which makes its contacts anew in every step: thousands of objects. */
public final class Dyn4jWorld implements SpawningWorld {
    private static final int ROWS = 6;
    private static final double COLUMN_WIDTH = 1.3;
    private static final int STEPS_PER_SPAWN = 10;

    private final World<Body> world = new World<>();
    private final Random random = new Random(1);

    /** Kryo writes this before the world, and so keeps its generic types within the depth that it can handle. */
    private final Body player;

    private final int columns;
    private int steps;

    public Dyn4jWorld(int bodies) {
        columns = Math.max(2, bodies / ROWS);
        add(Geometry.createRectangle(columns * 4 + 100, 2), 0, -1, MassType.INFINITE);
        player = add(Geometry.createSquare(1), -20, 0.5, MassType.NORMAL);
        for (int i = 0; i < bodies; i++) {
            int row = i / columns;
            drop(i % columns * COLUMN_WIDTH + random.nextFloat() * 0.3, 0.6 + row * 1.2, i % 2 == 0);
        }
    }

    private void drop(double x, double y, boolean round) {
        add(round ? Geometry.createCircle(0.5) : Geometry.createSquare(1), x, y, MassType.NORMAL);
    }

    private Body add(Convex shape, double x, double y, MassType mass) {
        Body body = new Body();
        body.addFixture(shape);
        body.translate(x, y);
        body.setMass(mass);
        world.addBody(body);
        return body;
    }

    @Override
    public void step(double seconds) {
        if (++steps % STEPS_PER_SPAWN == 0) {
            world.removeBody(2);
            drop(random.nextFloat() * columns * COLUMN_WIDTH, 10, random.nextBoolean());
        }
        world.step(1, seconds);
    }

    @Override
    public long checksum() {
        long sum = SpawningWorld.mix(0, player.getLinearVelocity().x);
        for (Body body : world.getBodies()) {
            sum = SpawningWorld.mix(sum, body.getTransform().getTranslationX());
            sum = SpawningWorld.mix(
                    SpawningWorld.mix(sum, body.getTransform().getTranslationY()), body.getAngularVelocity());
        }
        return sum;
    }
}
