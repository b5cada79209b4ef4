package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.ObjectMap;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.clock.ReplayCheck;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Steps that are run and taken back: the replay check and the preview. */
class ReplayTest {
    record Point(double x, double y) {}

    static final class Spark {
        final int number;
        final byte[] shades = new byte[6];
        Point at = new Point(0, 0);
        int age;
        int timesDrawn;

        Spark(int number) {
            this.number = number;
        }
    }

    static final class Fire {
        static int sparksEver;

        final List<Spark> sparks = new ArrayList<>();
        final Map<String, Integer> counts = new TreeMap<>();
        final Random random = new Random(1);
        Consumer<Fire> flaw = fire -> {};
        double wind = 1;
        double seconds;
        int steps;

        void step(double length) {
            seconds += length;
            sparks.removeIf(spark -> ++spark.age > 5);
            sparks.add(new Spark(++steps));
            sparks.forEach(spark -> spark.at = new Point(spark.at.x() + wind, random.nextDouble()));
            counts.merge("steps " + steps % 3, 1, Integer::sum);
            flaw.accept(this);
        }

        String describe() {
            return steps + " " + wind + " " + counts
                    + sparks.stream().map(spark -> spark.number + "" + spark.at).toList();
        }
    }

    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final Fire fire = new Fire();

    private void run(int steps) {
        clock.resume();
        for (int i = 0; i < steps; i++) {
            clock.advanceFrame(0.01 + i % 3 * 0.001, fire::step);
        }
    }

    @Test
    void aDeterministicGameIsTheSameAndIsLeftAsItWasFound() {
        Recording recording = clock.record(fire);
        clock.watch("Steps", fire, "steps").breakOnEqual(-1);
        run(60);
        fire.wind = 3;
        String before = fire.describe();
        List<Spark> sparks = List.copyOf(fire.sparks);

        assertThat(clock.checkReplay(50).join()).isEqualTo(new ReplayCheck(50, Optional.empty(), Optional.empty()));
        assertThat(fire.describe()).isEqualTo(before);
        assertThat(fire.sparks).containsExactlyElementsOf(sparks);
        assertThat(clock.isPaused()).isFalse();
        assertThat(clock.watches().latest()).isEqualTo(60);
        assertThat(recording.steps()).isEqualTo(60);
    }

    static Stream<Object> tablesOfSparks() {
        return Stream.of(new HashMap<Spark, int[]>(), new ObjectMap<Spark, int[]>());
    }

    @ParameterizedTest
    @MethodSource("tablesOfSparks")
    void theOrderOfKeysThatHashByIdentityIsNoDifferenceButTheirValuesAre(Object table) {
        int[] flawedStep = {0};
        fire.flaw = fire -> {
            Spark born = fire.sparks.get(fire.sparks.size() - 1);
            int[] heat = {fire.steps == flawedStep[0] ? 1 : 0};
            if (table instanceof ObjectMap<?, ?>) {
                Types.<ObjectMap<Spark, int[]>>cast(table).put(born, heat);
            } else {
                Types.<Map<Spark, int[]>>cast(table).put(born, heat);
            }
        };
        clock.record(fire, keep -> keep.without(Fire.class, "flaw").also(table));
        run(40);
        assertThat(clock.checkReplay(30).join().difference()).isEmpty();

        flawedStep[0] = 25;
        assertThat(clock.checkReplay(30).join().toString()).contains("step 25", "[0]: 0 was recorded", "gave 1");
    }

    static Stream<Object[]> flaws() {
        Consumer<Fire> element = fire -> fire.sparks.get(1).shades[5] = (byte) (Fire.sparksEver++ % 100);
        Consumer<Fire> record = fire -> fire.sparks.get(0).at = new Point(0, Fire.sparksEver++);
        Consumer<Fire> finalField = fire -> fire.sparks.set(2, new Spark(Fire.sparksEver++));
        Consumer<Fire> mapValue = fire -> fire.counts.put("steps 0", Fire.sparksEver++);
        Consumer<Fire> size = fire -> fire.sparks.removeIf(spark -> Fire.sparksEver++ == 0);
        return Stream.of(
                new Object[] {element, "sparks[1].shades[5]"},
                new Object[] {record, "sparks[0].at.y"},
                new Object[] {finalField, "sparks[2].number"},
                new Object[] {mapValue, "counts[\"steps 0\"]"},
                new Object[] {size, "sparks.size"});
    }

    @ParameterizedTest
    @MethodSource("flaws")
    void namesTheFirstStepAndPathThatDiffer(Consumer<Fire> flaw, String path) {
        Fire.sparksEver = 0;
        fire.flaw = each -> Optional.of(each).filter(late -> late.steps >= 25).ifPresent(flaw);
        clock.record(fire);
        run(30);
        int sparksEver = Fire.sparksEver;

        ReplayCheck.Difference difference =
                clock.checkReplay(20).join().difference().orElseThrow();
        assertThat(difference.step()).isEqualTo(25);
        assertThat(difference.path()).isEqualTo(path);
        assertThat(difference.recorded()).isNotEqualTo(difference.replayed());
        assertThat(Fire.sparksEver).isEqualTo(sparksEver);
    }

    @Test
    void whatDrawingChangesBetweenStepsIsNoDifference() {
        clock.record(fire);
        for (int frame = 0; frame < 40; frame++) {
            fire.sparks.forEach(spark -> spark.timesDrawn++);
            run(1);
        }

        assertThat(clock.checkReplay(30).join().difference()).isEmpty();
    }

    @Test
    void norAreTheIteratorsThatOnlyDrawingHasMade() {
        List<Array<String>> ships = new ArrayList<>();
        int[] steps = {0};
        clock.record(List.of(ships, steps));
        for (int frame = 0; frame < 60; frame++) {
            rig.run(1, () -> {
                if (++steps[0] % 7 == 0) {
                    ships.add(Array.with("hull", "gun"));
                }
            });
            ships.forEach(parts -> parts.forEach(part -> assertThat(part).isNotEmpty()));
        }

        assertThat(clock.checkReplay(40).join()).hasToString("The replay of 40 steps is the same as the recording.");
    }

    @Test
    void startsAfterTheLastEditAndSaysWhyItCannotRun() {
        assertThat(clock.checkReplay(5).join().shortfall()).get(STRING).startsWith("Nothing is recorded");
        clock.record(fire);
        clock.reportStep(0);
        assertThat(clock.checkReplay(5).join().shortfall()).get(STRING).contains("advance");

        run(10);
        fire.wind = 2;
        clock.watches().valuesMayHaveChanged();
        run(4);
        assertThat(clock.checkReplay(10).join())
                .hasToString(
                        "The replay of 3 steps is the same as the recording. It began at step 12, since a value was edited just before.");
    }

    @Test
    void runsOnTheSimulationsThread() {
        ExecutorService simulation = Executors.newSingleThreadExecutor();
        try {
            clock.record(fire);
            CompletableFuture.runAsync(() -> run(10), simulation).join();
            CompletableFuture<ReplayCheck> check = clock.checkReplay(5);
            assertThat(check).isNotDone();

            CompletableFuture.runAsync(() -> run(1), simulation).join();
            assertThat(check.join().steps()).isEqualTo(5);
        } finally {
            simulation.shutdown();
        }
    }

    @Test
    void aPreviewShowsTheFutureOfAnEditAndKeepsTheOldFuture() {
        List<Boolean> previews = new ArrayList<>();
        clock.record(fire);
        run(40);
        String newest = fire.describe();
        clock.rewind(20);
        fire.wind = 5;
        String present = fire.describe();

        List<String> shown = new ArrayList<>();
        Runnable look = () -> {
            shown.add(fire.describe());
            previews.add(clock.isPreview());
        };
        clock.preview(4, Long.MAX_VALUE, look, steps -> assertThat(steps).isEqualTo(4));
        assertThat(fire.describe()).isEqualTo(present);
        clock.preview(3, 0, true, look, steps -> assertThat(steps).isEqualTo(1));
        clock.preview(3, Long.MAX_VALUE, true, look, steps -> {});
        assertThat(fire.describe()).isEqualTo(present);
        assertThat(previews).hasSize(8).containsOnly(true);
        assertThat(clock.isPreview()).isFalse();

        clock.seek(40);
        assertThat(fire.describe()).isEqualTo(newest);
        clock.seek(20);
        fire.wind = 5;
        for (String expected : shown) {
            run(1);
            assertThat(fire.describe()).isEqualTo(expected);
        }
        assertThat(rig.faults).isEmpty();
    }

    @Test
    void aPreviewThatThrowsIsReportedAndTakenBack() {
        clock.record(fire);
        run(3);
        fire.flaw = each -> each.sparks.get(99).age++;
        String present = fire.describe();
        clock.preview(5, Long.MAX_VALUE, () -> {}, steps -> {});

        assertThat(fire.describe()).isEqualTo(present);
        assertThat(rig.faults).singleElement(STRING).contains("IndexOutOfBoundsException");
    }

    @Test
    void aLongPreviewInManyPiecesIsRightAndTakesNoMoreMemoryAsItGoes() {
        clock.record(fire);
        run(3);
        Recorder recorder = clock.timeline().recorder();
        long before = recorder.bytes();
        List<String> shown = new ArrayList<>();
        for (int piece = 0; piece < 3000; piece++) {
            clock.preview(1, Long.MAX_VALUE, piece > 0, () -> shown.add(fire.describe()), steps -> {});
        }
        recorder.publish();
        assertThat(recorder.bytes() - before).isLessThan(100_000);

        run(3000);
        assertThat(shown).hasSize(3000).last().isEqualTo(fire.describe());
    }
}
