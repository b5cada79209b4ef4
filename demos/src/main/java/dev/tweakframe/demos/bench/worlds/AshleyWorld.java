package dev.tweakframe.demos.bench.worlds;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.ComponentMapper;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.ashley.core.Family;
import com.badlogic.ashley.core.PooledEngine;
import com.badlogic.ashley.systems.IteratingSystem;
import com.badlogic.gdx.utils.Pool;
import java.util.Random;

/** Entities of three components in Ashley's pooled engine. Each is about 18 objects, of which two change in a step. */
public final class AshleyWorld implements SpawningWorld {
    /** Where an entity is. */
    public static final class Position implements Component, Pool.Poolable {
        float x;
        float y;

        @Override
        public void reset() {
            x = 0;
            y = 0;
        }
    }

    /** How fast it moves. */
    public static final class Velocity implements Component {
        float x;
        float y;
    }

    /** How long it lives. */
    public static final class Life implements Component {
        int stepsLeft;
    }

    private static final ComponentMapper<Position> POSITION = ComponentMapper.getFor(Position.class);
    private static final ComponentMapper<Velocity> VELOCITY = ComponentMapper.getFor(Velocity.class);
    private static final ComponentMapper<Life> LIFE = ComponentMapper.getFor(Life.class);

    private static final class Movement extends IteratingSystem {
        Movement() {
            super(Family.all(Position.class, Velocity.class).get());
        }

        @Override
        protected void processEntity(Entity entity, float seconds) {
            POSITION.get(entity).x += VELOCITY.get(entity).x * seconds;
            POSITION.get(entity).y += VELOCITY.get(entity).y * seconds;
        }
    }

    private static final class Aging extends IteratingSystem {
        Aging() {
            super(Family.all(Life.class).get());
        }

        @Override
        protected void processEntity(Entity entity, float seconds) {
            if (--LIFE.get(entity).stepsLeft <= 0) {
                getEngine().removeEntity(entity);
            }
        }
    }

    private final Engine engine = new PooledEngine();
    private final Random random = new Random(1);
    private final int population;

    public AshleyWorld(int population) {
        this.population = population;
        engine.addSystem(new Movement());
        engine.addSystem(new Aging());
        spawnMissing();
    }

    private void spawnMissing() {
        while (engine.getEntities().size() < population) {
            Velocity velocity = engine.createComponent(Velocity.class);
            velocity.x = random.nextFloat();
            velocity.y = random.nextFloat();
            Life life = engine.createComponent(Life.class);
            life.stepsLeft = 1 + random.nextInt(LONGEST_LIFE);
            engine.addEntity(engine.createEntity()
                    .add(engine.createComponent(Position.class))
                    .add(velocity)
                    .add(life));
        }
    }

    @Override
    public void step(double seconds) {
        engine.update((float) seconds);
        spawnMissing();
    }

    @Override
    public long checksum() {
        long sum = 0;
        for (int i = 0; i < engine.getEntities().size(); i++) {
            Position position = POSITION.get(engine.getEntities().get(i));
            sum = SpawningWorld.mix(SpawningWorld.mix(sum, position.x), position.y);
        }
        return sum;
    }
}
