package dev.tweakframe.demos.bench.worlds;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.Pool;
import java.util.Random;

/** Pooled enemies in libGDX's own collections. */
public final class GdxWorld implements SpawningWorld {
    static final class Player {
        final Vector2 position = new Vector2(1, 2);
        final Color tint = new Color(1, 0, 0, 1);
        final Matrix4 transform = new Matrix4();
        float speed = 5;
    }

    static final class Enemy implements Pool.Poolable {
        final Vector2 position = new Vector2();
        final Vector2 velocity = new Vector2();
        String name = "";
        int id;
        int life;

        @Override
        public void reset() {
            life = 0;
            position.setZero();
        }
    }

    static final class EnemyPool extends Pool<Enemy> {
        @Override
        protected Enemy newObject() {
            return new Enemy();
        }
    }

    private final Player player = new Player();
    private final Array<Enemy> enemies = new Array<>();
    private final IntMap<Enemy> enemiesById = new IntMap<>();
    private final IntArray scores = IntArray.with(10, 20, 30);
    private final ObjectMap<String, Vector2> spawnPoints = new ObjectMap<>();
    private final Pool<Enemy> pool = new EnemyPool();
    private final Random random = new Random(1);
    private final int population;
    private final boolean mortal;
    private int nextId;

    /** Unless its enemies are {@code mortal}, they only move, and nothing is born. */
    public GdxWorld(int population, boolean mortal) {
        this.population = population;
        this.mortal = mortal;
        spawnPoints.put("north", new Vector2(0, 9));
        spawnPoints.put("south", new Vector2(0, -9));
        spawnMissing();
    }

    private void spawnMissing() {
        while (enemies.size < population) {
            Enemy enemy = pool.obtain();
            enemy.id = nextId++;
            enemy.name = enemy.id % 2 == 0 ? "orc" : "bat";
            enemy.life = mortal ? 1 + random.nextInt(LONGEST_LIFE) : Integer.MAX_VALUE;
            enemy.velocity.set(random.nextFloat(), random.nextFloat());
            enemies.add(enemy);
            enemiesById.put(enemy.id, enemy);
        }
    }

    @Override
    public void step(double seconds) {
        player.position.x += player.speed * (float) seconds;
        player.transform.rotate(0, 0, 1, 1);
        for (int i = enemies.size - 1; i >= 0; i--) {
            Enemy enemy = enemies.get(i);
            enemy.position.mulAdd(enemy.velocity, (float) seconds);
            if (--enemy.life <= 0) {
                enemies.removeIndex(i);
                enemiesById.remove(enemy.id);
                scores.incr(enemy.id % scores.size, 1);
                pool.free(enemy);
            }
        }
        spawnMissing();
    }

    @Override
    public long checksum() {
        long sum = SpawningWorld.mix(scores.hashCode(), player.transform.val[0]);
        for (int i = 0; i < enemies.size; i++) {
            Enemy enemy = enemies.get(i);
            sum = SpawningWorld.mix(sum + enemy.id + enemy.life + enemy.name.length(), enemy.position.len());
        }
        for (IntMap.Entry<Enemy> entry : new IntMap.Entries<Enemy>(enemiesById)) {
            sum = SpawningWorld.mix(sum, entry.key);
        }
        return sum;
    }
}
