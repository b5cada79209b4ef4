package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.InputEventQueue;
import com.badlogic.gdx.scenes.scene2d.Action;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Group;
import com.badlogic.gdx.scenes.scene2d.actions.Actions;
import com.badlogic.gdx.utils.Disposable;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rewind never brings back what the program has freed or given away. */
class SafetyTest {
    static final class Terrain implements AutoCloseable {
        @Override
        public void close() {}
    }

    static final class Atlas implements Disposable {
        @Override
        public void dispose() {}
    }

    static final class Sound implements AutoCloseable {
        boolean closed;

        @Override
        public void close() {
            closed = true;
        }
    }

    /** It refers to its game and to itself, so that counting references would not show when it is garbage. */
    static final class Level {
        final Game game;
        final List<Object> parts = new ArrayList<>(List.of(this));

        Level(Game game, Object resource) {
            this.game = game;
            parts.add(resource);
        }
    }

    static final class Game {
        int steps;
        Level level;
    }

    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final Game game = new Game();

    private void run(int steps) {
        rig.run(steps, () -> game.steps++);
    }

    private void load(Object resource) {
        rig.run(1, () -> {
            game.steps++;
            game.level = new Level(game, resource);
        });
    }

    static Stream<Supplier<Object>> resources() {
        return Stream.of(
                Terrain::new,
                Atlas::new,
                () -> ByteBuffer.allocateDirect(8),
                () -> ByteBuffer.allocateDirect(8).asFloatBuffer());
    }

    @ParameterizedTest
    @MethodSource("resources")
    void stopsAtTheStepThatLoadedTheNextLevel(Supplier<Object> resource) {
        game.level = new Level(game, resource.get());
        clock.record(game);
        run(20);
        load(resource.get());
        Level second = game.level;
        run(9);

        Rewound result = clock.rewind(25);
        assertThat(result.steps()).isEqualTo(9);
        assertThat(result.shortfall())
                .get(STRING)
                .contains("last safe step", "Level.parts", "step 21", "safeToRestore");
        clock.seek(0);
        assertThat(game.steps).isEqualTo(21);
        assertThat(game.level).isSameAs(second);
    }

    @Test
    void aLevelThatIsLoadedBetweenTwoStepsIsNoticed() {
        game.level = new Level(game, new Terrain());
        clock.record(game);
        run(5);
        Level second = new Level(game, new Terrain());
        game.level = second;

        assertThat(clock.rewind(2).shortfall()).get(STRING).contains("since the last step");
        assertThat(game.level).isSameAs(second);
        run(3);
        assertThat(clock.rewind(8).steps()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResourceThatIsDroppedWhileThePastIsShownIsNoticed(boolean withItsLevel) {
        game.level = new Level(game, new Terrain());
        clock.record(game);
        run(10);
        assertThat(clock.rewind(2).steps()).isEqualTo(2);
        assertThat(clock.rewind(2).steps()).isEqualTo(2);
        if (withItsLevel) {
            game.level = new Level(game, "no terrain");
        } else {
            game.level.parts.remove(1);
        }

        assertThat(clock.rewind(2).shortfall()).get(STRING).contains("Terrain", "since the last step");
        assertThat(game.steps).isEqualTo(6);
    }

    @Test
    void aTypeCanBeDeclaredSafeWithWhatIsInside() {
        for (Class<?> safe : List.of(Terrain.class, Level.class)) {
            Level first = new Level(game, new Terrain());
            game.level = first;
            clock.record(game, keep -> keep.safeToRestore(safe));
            load(new Terrain());

            assertThat(clock.rewind(1).shortfall()).isEmpty();
            assertThat(game.level).isSameAs(first);
        }
    }

    @Test
    void aResourceThatHasComeBackWasNotFreed() {
        Terrain shared = new Terrain();
        game.level = new Level(game, shared);
        clock.record(game);
        load("menu");
        load(shared);

        assertThat(clock.rewind(2).shortfall()).isEmpty();
        assertThat(game.steps).isZero();
    }

    @Test
    void aResourceThatShowsWhetherItIsFreedOnlyStopsARewindOnceItIs() {
        Sound sound = new Sound();
        game.level = new Level(game, sound);
        clock.record(game);
        run(2);
        load("silence");
        run(2);
        assertThat(clock.rewind(4).steps()).isEqualTo(4);

        clock.seek(5);
        sound.close();
        assertThat(clock.rewind(4).shortfall()).get(STRING).contains("Sound", "has been freed");
        assertThat(game.steps).isEqualTo(3);
    }

    @Test
    void aResourceThatIsFreedInPlaceIsNotOpenedAgain() {
        Sound sound = new Sound();
        game.level = new Level(game, sound);
        clock.record(game);
        run(2);
        rig.run(1, sound::close);
        run(2);

        assertThat(clock.rewind(5).steps()).isEqualTo(2);
        assertThat(sound.closed).isTrue();
    }

    @Test
    void aSaveFunctionIsNotCalledOnAnObjectThatHasLeft() {
        Sound sound = new Sound();
        game.level = new Level(game, sound);
        List<Boolean> closedWhenSaved = new ArrayList<>();
        clock.record(
                game, keep -> keep.savedBy(Sound.class, each -> closedWhenSaved.add(each.closed), (each, saved) -> {}));
        run(1);
        rig.run(3, () -> {
            sound.close();
            game.level = null;
        });

        assertThat(closedWhenSaved).containsExactly(false, false);
    }

    @Test
    void aPreviewThatFreesAResourceIsKeptAndNotTakenBack() {
        game.level = new Level(game, new Terrain());
        clock.record(game);
        clock.pause();
        Level second = new Level(game, new Terrain());
        clock.advance(0, seconds -> game.level = second);
        clock.preview(3, Long.MAX_VALUE, () -> {}, steps -> {});

        assertThat(game.level).isSameAs(second);
        assertThat(rig.faults).singleElement(STRING).contains("could not be taken back", "Terrain");
        assertThat(clock.rewind(1).steps()).isZero();
    }

    /** Actors that now and then take an action from libGDX's shared pools. */
    static final class Troupe {
        final Group group = new Group();
        final Random random;

        Troupe(long seed) {
            random = new Random(seed);
            IntStream.range(0, 4).forEach(i -> group.addActor(new Actor()));
        }

        void step() {
            for (int i = 0; i < group.getChildren().size; i++) {
                if (!group.getChild(i).hasActions() && random.nextInt(20) == 0) {
                    group.getChild(i).addAction(Actions.moveBy(1, 1, random.nextFloat() / 3));
                }
            }
            group.act(1f / 60);
        }

        List<Action> actions() {
            return IntStream.range(0, group.getChildren().size)
                    .mapToObj(group::getChild)
                    .filter(Actor::hasActions)
                    .map(actor -> actor.getActions().first())
                    .toList();
        }
    }

    @Property(seed = "5", tries = 25)
    void noActionEverHasTwoOwners(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int back) {
        Rig fresh = new Rig();
        Troupe recorded = new Troupe(seed);
        Troupe other = new Troupe(seed + 1);
        Runnable bothStep = () -> {
            recorded.step();
            other.step();
            assertThat(Stream.concat(recorded.actions().stream(), other.actions().stream()))
                    .doesNotHaveDuplicates();
        };
        fresh.clock.record(recorded);
        for (int round = 0; round < 3; round++) {
            fresh.run(70, bothStep);
            other.step();

            Rewound result = fresh.clock.rewind(back);
            assertThat(result.shortfall().orElse("two owners")).contains("two owners");
            assertThat(other.actions())
                    .allSatisfy(
                            action -> assertThat(action.getActor().getParent()).isSameAs(other.group));
        }
        fresh.run(70, bothStep);
    }

    @Test
    void aGroupThatHasThePoolsToItselfGoesAllTheWayBack() {
        Troupe troupe = new Troupe(1);
        clock.record(troupe);
        rig.run(200, troupe::step);
        float x = troupe.group.getChild(0).getX();

        assertThat(clock.rewind(200).shortfall()).isEmpty();
        rig.run(200, troupe::step);
        assertThat(troupe.group.getChild(0).getX()).isEqualTo(x).isPositive();
    }

    /** Like a tree that two threads have linked into a cycle, once {@code broken} is set. */
    private static Stream<Object> treesThatCanBreak(AtomicBoolean broken) {
        TreeSet<Integer> set = new TreeSet<>(List.of(1)) {
            @Override
            public Iterator<Integer> iterator() {
                return broken.get() ? Stream.generate(() -> 1).iterator() : super.iterator();
            }
        };
        TreeMap<Integer, Integer> map = new TreeMap<>(Map.of(1, 1)) {
            @Override
            public void forEach(BiConsumer<? super Integer, ? super Integer> action) {
                do {
                    super.forEach(action);
                } while (broken.get());
            }
        };
        // A subclass that overrides how it is read would be left out, so the recorder gets wrappers.
        return Stream.of(Collections.synchronizedSortedSet(set), Collections.synchronizedSortedMap(map));
    }

    @Test
    void aTreeWithoutEndIsListedAndTheRestIsRewound() {
        AtomicBoolean broken = new AtomicBoolean();
        game.level = new Level(game, treesThatCanBreak(broken).toList());
        clock.record(game, keep -> keep.without(AtomicBoolean.class));
        run(2);
        broken.set(true);
        run(2);

        Rewound result = clock.rewind(3);

        assertThat(game.steps).isEqualTo(1);
        assertThat(result.uncaptured())
                .filteredOn(line -> line.contains("threw ConcurrentModificationException when it was read"))
                .hasSize(2);
        assertThat(rig.faults).isEmpty();
    }

    @Test
    void anEnginesInputStaysInThePresent() {
        InputEventQueue events = new InputEventQueue();
        game.level = new Level(game, events);
        clock.record(game);
        rig.run(1, () -> events.keyUp(7, 0));
        clock.rewind(1);

        List<Integer> released = new ArrayList<>();
        events.drain(new InputAdapter() {
            @Override
            public boolean keyUp(int key) {
                return released.add(key);
            }
        });
        assertThat(released).containsExactly(7);
    }
}
