package dev.tweakframe.model;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.joml.Matrix2f;
import org.joml.Quaterniond;
import org.joml.Vector2f;

/** A value of each kind that can be tweaked, in each kind of place. Public, because generated code is compiled against it. */
public class Everything {
    public enum Mode {
        IDLE,
        FLEE
    }

    public record Range(int low, int high) {}

    public static class Enemy {
        public Mode mode = Mode.IDLE;
        public Range damage = new Range(1, 2);
    }

    public float speed = 1;
    public double mass = 1;
    public long seed = 1;
    public byte tiny = 1;
    public char letter = 'a';
    public String name = "a";
    public boolean alive;
    public Object loose = 1;
    public BigDecimal price = BigDecimal.ONE;
    public Duration wait = Duration.ZERO;
    public Optional<String> nick = Optional.of("a");
    public final AtomicLong ticks = new AtomicLong();
    public final Vector2f gravity = new Vector2f();
    public final Quaterniond turn = new Quaterniond();
    public final Matrix2f basis = new Matrix2f();
    public final EnumSet<Mode> modes = EnumSet.noneOf(Mode.class);
    public final short[][] grid = {{1, 2}};
    public final List<Enemy> enemies = List.of(new Enemy(), new Enemy());
    public final List<Object> mixed = new ArrayList<>(List.of(1f, new Enemy()));
    public final Map<String, Integer> scores = new HashMap<>(Map.of("a.\"b\\[", 1));

    List<Object> state() {
        Enemy last = (Enemy) mixed.get(1);
        return List.of(
                speed,
                mass,
                seed,
                tiny,
                letter,
                name,
                alive,
                loose,
                price,
                wait,
                nick,
                ticks.get(),
                new Vector2f(gravity),
                new Quaterniond(turn),
                new Matrix2f(basis),
                modes.clone(),
                grid[0][1],
                enemies.get(1).mode,
                enemies.get(1).damage,
                mixed.get(0),
                last.damage,
                Map.copyOf(scores));
    }
}
