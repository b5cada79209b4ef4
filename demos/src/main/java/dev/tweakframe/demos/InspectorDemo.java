package dev.tweakframe.demos;

import static dev.tweakframe.spec.Fields.field;

import dev.tweakframe.imgui.Overlay;
import dev.tweakframe.inspect.Button;
import dev.tweakframe.inspect.Tweak;
import java.math.BigDecimal;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.joml.Matrix4f;
import org.joml.Quaternionf;
import org.joml.Vector2d;
import org.joml.Vector2i;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** An auto dialog on every type that it knows. None of these classes needs Tweakframe, but for the annotations. */
final class InspectorDemo implements Demo {
    enum Mode {
        IDLE,
        CHASE,
        FLEE
    }

    record Range(int low, int high) {
        Range {
            if (low > high) {
                throw new IllegalArgumentException("low must not be above high");
            }
        }
    }

    record Money(long cents) {}

    static class Entity {
        int id = 1;
    }

    static final class Values extends Entity {
        static float worldScale = 1;

        @SuppressWarnings("HidingField") // to show how that is told apart
        int id = 2;

        boolean alive = true;
        byte level = 3;
        short ammo = 120;
        long seed = Long.MAX_VALUE;
        float speed = 4.5f;
        double drift = Double.NaN;
        char grade = 'A';
        String motto = "100% done %s ##";
        Mode mode = Mode.CHASE;
        EnumSet<Mode> allowed = EnumSet.of(Mode.IDLE, Mode.FLEE);

        @Nullable
        Integer boxed = null;

        @Nullable
        Object nothing = null;

        Range damage = new Range(2, 9);
        Money price = new Money(1999);
    }

    static final class Jdk {
        BigDecimal balance = new BigDecimal("1234.50");
        Optional<String> nickname = Optional.of("Ace");
        final AtomicInteger score = new AtomicInteger(40);
        final AtomicReference<Mode> next = new AtomicReference<>(Mode.IDLE);
        Path saveFile = Path.of("saves", "slot1.dat");
        UUID uuid = new UUID(0x123e4567e89b12d3L, 0xa456426614174000L);
        Duration cooldown = Duration.ofSeconds(90);
        LocalDate released = LocalDate.of(2009, 5, 1);
        final Random random = new Random(1);
    }

    static final class Maths {
        final Vector3f position = new Vector3f(1, 2, 3);
        final Vector3fc up = new Vector3f(0, 1, 0);
        Vector2d precise = new Vector2d(0.1, 0.2);
        Vector2i tile = new Vector2i(4, 7);
        final Quaternionf rotation = new Quaternionf().rotationY(0.8f);
        final Matrix4f transform = new Matrix4f().translation(5, 0, 0);
    }

    static final class Annotated {
        @Tweak(min = 0, max = 20, step = 0.5, decimals = 1, unit = "m/s", label = "Top speed", tooltip = "On the flat")
        float topSpeed = 8;

        @Tweak(angle = true, group = "Looks")
        float lean = 0.2f;

        @Tweak(color = true, group = "Looks")
        final Vector3f tint = new Vector3f(0.9f, 0.5f, 0.2f);

        @Tweak(readOnly = true)
        int respawns;

        @Tweak(hidden = true)
        int secret;

        @Button("Respawn")
        void respawn() {
            respawns++;
        }
    }

    static final class Containers {
        int[][] grid = {{1, 2}, {3, 4}};
        List<String> names = new ArrayList<>(List.of("north", "south"));
        List<Range> ranges = new ArrayList<>(List.of(new Range(0, 1), new Range(5, 8)));
        List<Integer> frozen = List.of(1, 2, 3);
        Set<String> tags = new TreeSet<>(Set.of("boss", "flying"));
        Map<String, Integer> scores = new LinkedHashMap<>(Map.of("red", 3));
        Deque<Mode> plan = new ArrayDeque<>(List.of(Mode.IDLE, Mode.FLEE));
        FloatBuffer samples = FloatBuffer.wrap(new float[] {0.5f, 1, 2});
        float[] million = new float[1_000_000];
        String tenMegabytes = "Lorem ipsum. ".repeat(800_000);
        List<String> alias = names;
        Containers self = this;
    }

    final Values values = new Values();
    final Containers containers = new Containers();

    InspectorDemo(Overlay overlay) {
        overlay.editors()
                .register(
                        Money.class,
                        (label, money) -> field(label, money.as(Long.class, Money::cents, Money::new))
                                .unit("ct"));
        overlay.inspect(values);
        overlay.inspect(new Maths());
        overlay.inspect(containers);
        overlay.inspect(new Annotated());
        overlay.inspect("JDK", new Jdk());
    }
}
