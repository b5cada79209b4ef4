package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.badlogic.gdx.math.MathUtils;
import com.badlogic.gdx.math.RandomXS128;
import com.badlogic.gdx.math.Vector2;
import com.badlogic.gdx.utils.ObjectSet;
import com.badlogic.gdx.utils.Pool;
import com.jme3.math.FastMath;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** State that no recorded object leads to is either recorded or named. */
class StaticsTest {
    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;

    static final class Dice {
        static final Random SHARED = new Random(1);

        private Dice() {}
    }

    /** Each way of drawing a number is in its code, so only watching a step tells which is used. */
    static final class Gambler {
        final Random own = new RandomXS128(1);
        final String source;
        double total;

        Gambler(String source) {
            this.source = source;
        }

        void step() {
            total += switch (source) {
                case "static" -> Dice.SHARED.nextDouble();
                case "MathUtils" -> MathUtils.random();
                case "FastMath" -> FastMath.nextRandomFloat();
                case "Math.random" -> Math.random();
                case "ThreadLocalRandom" -> ThreadLocalRandom.current().nextInt();
                default -> own.nextGaussian();
            };
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"own", "static", "MathUtils", "FastMath"})
    void aGeneratorThatCanBeSetBackIs(String source) {
        Gambler gambler = new Gambler(source);
        clock.record(gambler);
        rig.run(5, gambler::step);
        double total = gambler.total;

        assertThat(clock.rewind(4).uncaptured()).isEmpty();
        rig.run(4, gambler::step);
        assertThat(gambler.total).isEqualTo(total);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Math.random", "ThreadLocalRandom"})
    void aGeneratorThatCannotIsNamedOnlyIfAStepUsesIt(String source) {
        Gambler gambler = new Gambler(source);
        Recording recording = clock.record(gambler);
        for (int frame = 0; frame < 3; frame++) {
            new Gambler(source).step();
            rig.run(1, () -> {});
        }
        assertThat(recording.uncaptured()).isEmpty();

        rig.run(1, gambler::step);
        assertThat(recording.uncaptured())
                .singleElement(STRING)
                .startsWith(source)
                .contains("a step drew from it");
    }

    /** What Kotlin makes of an {@code object}. */
    static final class Score {
        static final Score INSTANCE = new Score();
        static final List<Integer> LOG = new ArrayList<>();
        static final Vector2 TMP = new Vector2();
        static int points;
        static int best = 10;

        void add() {
            LOG.add(++points);
            TMP.x++;
        }
    }

    static final class Scorer {
        final Thread loader = new Thread();

        void step() {
            Score.INSTANCE.add();
        }
    }

    @Test
    void onlyTheStaticsThatAStepChangesAreNamedAndComeFirst() {
        Scorer scorer = new Scorer();
        Recording recording = clock.record(scorer);
        Score.best++;
        rig.run(2, scorer::step);

        assertThat(recording.uncaptured())
                .containsExactly(
                        "Score.LOG: a step changed this static field. Record it with keep.also(Score.class), or from its row's menu",
                        "Score.points: a step changed this static field. Record it with keep.also(Score.class), or from its row's menu",
                        "Scorer.loader: java.lang.Thread is a closed class of the JDK");
    }

    @SuppressWarnings("ImmutableEnumChecker") // games write singletons so
    enum Session {
        INSTANCE;

        int score;
    }

    static final class Shooter {
        int hits;

        void step() {
            hits += ++Session.INSTANCE.score;
        }
    }

    @Test
    void aSingletonThatIsAnEnumIsNamedAndCanBeRecorded() {
        Shooter shooter = new Shooter();
        Recording recording = clock.record(shooter);
        rig.run(2, shooter::step);
        assertThat(recording.uncaptured()).singleElement(STRING).startsWith("Session.INSTANCE: a step changed");

        clock.record(shooter, keep -> keep.also(Session.class));
        int score = Session.INSTANCE.score;
        rig.run(2, shooter::step);
        assertThat(clock.rewind(2).uncaptured()).isEmpty();
        assertThat(Session.INSTANCE.score).isEqualTo(score);
    }

    @Test
    void aClassOrAKotlinObjectIsRecordedByItsStatics() {
        Scorer scorer = new Scorer();
        List<Supplier<Recording>> ways = List.of(
                () -> clock.record(Score.class),
                () -> clock.record(Score.INSTANCE),
                () -> clock.record(scorer, keep -> keep.also(Score.class).without(Thread.class)));
        for (Supplier<Recording> way : ways) {
            int points = Score.points;
            int logged = Score.LOG.size();
            Recording recording = way.get();
            rig.run(3, scorer::step);

            clock.rewind(3);
            assertThat(recording.uncaptured()).isEmpty();
            assertThat(Score.points).isEqualTo(points);
            assertThat(Score.LOG).hasSize(logged);
        }
    }

    static final class Assets {
        static String home = System.setProperty("tweakframe.test.assets", "loaded");

        private Assets() {}
    }

    static final class Loader {
        int steps;

        void loadLater() {
            Assets.home = "elsewhere";
        }
    }

    @Test
    void anInitialiserWithEffectsIsNotRunEarly() {
        Loader loader = new Loader();
        Recording recording = clock.record(loader);
        rig.run(2, () -> loader.steps++);

        assertThat(System.getProperty("tweakframe.test.assets")).isNull();
        assertThat(recording.uncaptured()).singleElement(STRING).startsWith("Assets.home: the program assigns");
    }

    static final class Bullet {}

    static final class Gun {
        static final Pool<Bullet> POOL = new Pool<>() {
            @Override
            protected Bullet newObject() {
                return new Bullet();
            }
        };

        Bullet flying = POOL.obtain();
    }

    @Test
    void aStaticPoolGivesUpWhatARewindBringsBack() {
        Gun gun = new Gun();
        Bullet bullet = gun.flying;
        clock.record(gun);
        rig.run(1, () -> {
            Gun.POOL.free(gun.flying);
            gun.flying = null;
        });

        assertThat(clock.rewind(1).uncaptured()).isEmpty();
        assertThat(gun.flying).isSameAs(bullet);
        assertThat(Gun.POOL.obtain()).isNotSameAs(bullet);
    }

    static final class Sets {
        final Set<Bullet> hashed = new HashSet<>();
        final ObjectSet<Bullet> engines = new ObjectSet<>();
        final Set<Bullet> linked = new LinkedHashSet<>();
    }

    @Test
    void aSetThatOrdersNewObjectsByIdentityIsNamed() {
        Sets sets = new Sets();
        Recording recording = clock.record(sets);
        rig.run(5, () -> {
            sets.hashed.add(new Bullet());
            sets.engines.add(new Bullet());
            sets.linked.add(new Bullet());
        });

        assertThat(recording.uncaptured())
                .map(line -> line.substring(0, line.indexOf(':')))
                .containsExactlyInAnyOrder("Sets.hashed", "Sets.engines");
    }

    @Test
    void aSmallHashMapWhoseTableGrewIsNamed() {
        Map<Integer, String> small = new HashMap<>(2);
        small.put(2, "two");

        for (Map<Integer, String> map : List.of(small, new HashMap<Integer, String>(64))) {
            clock.record(map);
            rig.run(1, () -> map.putAll(Map.of(1, "one", 3, "three")));

            assertThat(clock.rewind(1).uncaptured()).hasSize(map == small ? 1 : 0);
        }
    }
}
