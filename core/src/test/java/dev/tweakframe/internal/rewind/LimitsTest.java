package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import dev.tweakframe.clock.Clock;
import dev.tweakframe.clock.Recording;
import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.clock.Rig;
import dev.tweakframe.internal.clock.SimulationClock;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

/** What a recording leaves out, how it says so, and what it costs. */
class LimitsTest {
    static final class World {
        static int nextId;
        int step;
        Object part;
        final SplittableRandom dice = new SplittableRandom(1);
        final ByteBuffer vertices = ByteBuffer.allocateDirect(8);
    }

    static final class Holder {
        Object part;
    }

    private final Rig rig = new Rig();
    private final SimulationClock clock = rig.clock;
    private final World world = new World();
    private final Holder holder = new Holder();

    @Test
    void listsWhatItCannotCaptureByPlace() {
        world.part = List.of(new Thread() {});
        clock.record(world);
        rig.run(1, () -> World.nextId++);
        assertThat(clock.rewind(1).uncaptured())
                .containsExactly(
                        "World.nextId: a step changed this static field. Record it with keep.also(World.class), or from its row's menu",
                        "World.dice: java.util.SplittableRandom is a closed class of the JDK",
                        "World.vertices: a direct, read-only or view buffer may be native memory",
                        "World.part: " + LimitsTest.class.getName()
                                + "$1 inherits state from the closed class java.lang.Thread");
    }

    @Test
    void whatIsLeftOutIsNeitherRestoredNorListed() {
        Recording recording = clock.record(
                world,
                keep -> keep.without(World.class, "step")
                        .without(World.class, "nextId")
                        .without(World.class, "dice")
                        .without(ByteBuffer.class));
        rig.run(3, () -> world.part = world.step++);
        clock.rewind(3);
        assertThat(world.step).isEqualTo(3);
        assertThat(world.part).isNull();
        assertThat(recording.uncaptured()).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> clock.record(world, keep -> keep.without(World.class, "stpe")))
                .withMessageContaining("\"step\"");
    }

    @Test
    void theProgramCanSaveATypeItself() {
        clock.record(
                world,
                keep -> keep.savedBy(
                        ByteBuffer.class, bytes -> bytes.getInt(0), (bytes, saved) -> bytes.putInt(0, saved)));
        rig.run(5, () -> world.vertices.putInt(0, ++world.step));
        assertThat(clock.rewind(2).uncaptured()).noneMatch(line -> line.contains("vertices"));
        assertThat(world.vertices.getInt(0)).isEqualTo(3);
    }

    @Test
    void aSaverThatThrowsIsReportedAndTheRestIsRestored() {
        clock.record(world, keep -> keep.savedBy(ByteBuffer.class, bytes -> bytes.get(99), (bytes, saved) -> {}));
        rig.run(5, () -> world.step++);
        assertThat(clock.rewind(2).uncaptured()).anyMatch(line -> line.matches("World.vertices: .* not be saved .*"));
        assertThat(world.step).isEqualTo(3);
        assertThat(rig.faults).singleElement(STRING).contains("IndexOutOfBoundsException");
    }

    @Test
    void runsNoneOfTheProgramsMethods() {
        List<String> calls = new ArrayList<>();
        class Nosy {
            @Override
            public int hashCode() {
                return calls.add("hashCode") ? 1 : 0;
            }

            @Override
            public boolean equals(Object other) {
                return calls.add("equals") && other == this;
            }
        }
        @SuppressWarnings("serial")
        class Counted extends ArrayList<Object> {
            @Override
            public int size() {
                calls.add("size");
                return super.size();
            }
        }
        holder.part = new Object[] {new HashSet<>(Set.of(new Nosy())), new Counted()};
        calls.clear();
        Recording recording = clock.record(holder, keep -> keep.without(LimitsTest.class));
        rig.run(2, () -> {});
        assertThat(calls).isEmpty();
        assertThat(recording.uncaptured()).singleElement(STRING).endsWith("overrides how its ArrayList is read");
    }

    @Test
    void neverRecordsItself() {
        Clock reachable = clock;
        holder.part = reachable;
        Recording recording = clock.record(holder);
        rig.run(3, () -> {});
        clock.speed(2);
        clock.rewind(2);
        assertThat(clock.speed()).isEqualTo(2);
        assertThat(recording.uncaptured()).isEmpty();
    }

    @Test
    void aViewOfSomethingUnrecordedIsListedAndLeftWhole() {
        Map<String, Integer> outside = new TreeMap<>(Map.of("a", 1));
        holder.part = outside.keySet();
        clock.record(holder);
        rig.run(1, () -> outside.put("b", 2));
        assertThat(clock.rewind(1).uncaptured()).singleElement(STRING).startsWith("Holder.part: ");
        assertThat(outside).containsOnlyKeys("a", "b");
    }

    @Test
    void aHashSetWhoseTableGrewSaysThatItsOrderDiffers() {
        Set<Integer> set = new HashSet<>(List.of(16, 1));
        clock.record(set);
        rig.run(30, () -> set.add(set.size()));
        assertThat(clock.rewind(30).uncaptured()).singleElement(STRING).contains("in another order");
        assertThat(set).containsExactlyInAnyOrder(16, 1);
    }

    @Test
    void aListThatCannotBeReadIsListedAndTheRestIsRestored() {
        List<Integer> whole = new ArrayList<>(List.of(1, 2));
        holder.part = List.of(whole.subList(0, 1), whole);
        Recording recording = clock.record(holder);
        rig.run(2, () -> whole.add(3));
        clock.rewind(1);
        assertThat(whole).containsExactly(1, 2, 3);
        assertThat(recording.uncaptured()).anyMatch(line -> line.contains("ConcurrentModificationException"));
    }

    @Test
    void stopsAtTheStartOfTheHistoryAndSaysSo() {
        assertThat(clock.rewind(1).shortfall()).get(STRING).startsWith("Nothing is recorded.");
        clock.record(world, keep -> keep.maxSteps(10));
        rig.run(25, () -> world.step++);
        Rewound result = clock.rewind(Integer.MAX_VALUE);
        assertThat(world.step).isEqualTo(15);
        assertThat(result.steps()).isEqualTo(10);
        assertThat(result.shortfall()).get(STRING).contains("start of the history");
    }

    @Test
    void theOldestStepsMakeRoomWithinTheBudget() {
        int[] state = new int[10_000];
        Recording recording = clock.record(state, keep -> keep.budget(1_000_000));
        rig.run(50, () -> Arrays.fill(state, state[0] + 1));

        assertThat(recording.bytes()).isBetween(900_000L, 1_000_000L);
        int kept = clock.rewind(50).steps();
        assertThat(kept).isBetween(15, 22);
        assertThat(state).containsOnly(50 - kept);
    }

    @Test
    void aStepTakesRoomOnlyForWhatItChanged() {
        long[] state = new long[12_500];
        Recording recording = clock.record(state, keep -> keep.budget(1_000_000));
        rig.run(600, () -> state[(int) clock.now()]++);

        assertThat(recording.steps()).isEqualTo(600);
    }

    @Test
    void objectsThatOnlyTheHistoryKeepsAliveCountAgainstTheBudget() {
        Recording arrays = clock.record(holder, keep -> keep.budget(1_000_000));
        rig.run(50, () -> holder.part = new byte[100_000]);
        assertThat(arrays.steps()).isBetween(3, 4);

        Recording texts = clock.record(holder, keep -> keep.budget(1_000_000));
        rig.run(50, () -> holder.part = "x".repeat(100_000));
        assertThat(texts.steps()).isBetween(7, 9);
    }

    @Test
    void aStateThatOutgrowsTheBudgetIsRefusedWithItsSize() {
        Recording recording = clock.record(holder, keep -> keep.budget(1 << 20));
        rig.run(3, () -> holder.part = new int[3 << 18]);
        assertThat(recording.refusal()).get(STRING).contains("takes 3.0 MB", "budget is 1.0 MB");
        assertThat(rig.faults).singleElement(STRING).contains("3.0 MB");
        assertThat(clock.rewind(1).shortfall()).get(STRING).contains("3.0 MB");
        assertThat(recording.bytes()).isZero();
    }

    @Test
    void tweaksAreNotedBeforeARestoreAndPutBackAfterIt() {
        rig.rewindListener = step -> {
            int tweak = world.step;
            return () -> world.part = List.of(tweak, world.step);
        };
        clock.record(world);
        rig.run(5, () -> world.step++);
        clock.rewind(2);
        assertThat(world.part).isEqualTo(List.of(5, 3));
    }

    static final class WithStatics {
        static final List<Vector3f> SPAWN_POINTS = new ArrayList<>(List.of(new Vector3f()));
    }

    @Test
    void aSteadyShapeIsRecordedWithoutAllocating() {
        Vector3f moving = new Vector3f();
        Holder mode = new Holder();
        TimeUnit[] modes = TimeUnit.values();
        holder.part = List.of(
                new ArrayList<>(List.of(moving, mode)),
                new HashMap<>(Map.of("key", new double[9])),
                new HashSet<>(Set.of(1, 2)),
                new EnumMap<>(Map.of(TimeUnit.DAYS, moving)),
                EnumSet.of(TimeUnit.DAYS),
                new WithStatics(),
                new ArrayDeque<>(List.of(holder)));
        Recording recording = clock.record(holder, keep -> keep.maxSteps(1000));
        DoubleConsumer step = seconds -> mode.part = modes[(int) moving.x++ % modes.length];
        assertThat(Rig.steadyAllocation(() -> clock.advance(Rig.STEP, step))).isZero();
        assertThat(recording.steps()).isEqualTo(400);
    }

    @Test
    void aHashSetThatComesBackInOrderStillSaysThatItsTableGrew() {
        Set<Integer> set = new HashSet<>(List.of(1, 2));
        clock.record(set);
        rig.run(20, () -> set.add(100 + set.size()));
        assertThat(clock.rewind(5).uncaptured()).isEmpty();
        assertThat(clock.rewind(15).uncaptured()).singleElement(STRING).contains("has grown since");
    }

    @Test
    void whatASaverReturnsCountsAgainstTheBudgetWithWhatIsInIt() {
        record Saved(List<byte[]> parts) {}
        Recording fresh = clock.record(
                holder,
                keep -> keep.budget(1_000_000)
                        .savedBy(Holder.class, each -> new Saved(List.of(new byte[100_000])), (each, saved) -> {}));
        rig.run(50, () -> {});
        assertThat(fresh.steps()).isBetween(8, 9);

        byte[] same = new byte[100_000];
        Recording shared = clock.record(
                holder, keep -> keep.budget(1_000_000).savedBy(Holder.class, each -> same, (each, saved) -> {}));
        rig.run(50, () -> {});
        assertThat(shared.steps()).isEqualTo(50);
    }

    @Test
    void aSubclassThatCountsWhatItIsGivenGetsItsCountBack() {
        @SuppressWarnings("serial")
        class Bag extends HashMap<Integer, Integer> {
            int weight;

            @Override
            public Integer put(Integer key, Integer value) {
                weight += value;
                return super.put(key, value);
            }
        }
        Bag bag = new Bag();
        clock.record(bag, keep -> keep.without(LimitsTest.class));
        rig.run(5, () -> bag.put(bag.size(), 10));
        clock.rewind(2);
        assertThat(bag.weight).isEqualTo(30);
    }

    @Test
    void aComparatorsStateAndABuffersOrderGoBack() {
        int[] sign = {1};
        ByteBuffer bytes = ByteBuffer.allocate(4);
        holder.part = List.of(new TreeMap<Integer, Integer>((a, b) -> sign[0] * (a - b)), bytes);
        clock.record(holder);
        rig.run(1, () -> {
            sign[0] = -1;
            bytes.order(ByteOrder.LITTLE_ENDIAN);
        });
        assertThat(clock.rewind(1).uncaptured()).isEmpty();
        assertThat(sign).containsExactly(1);
        assertThat(bytes.order()).isEqualTo(ByteOrder.BIG_ENDIAN);
    }

    @Test
    void goingBackNoStepsUndoesHalfAStep() {
        clock.record(world);
        rig.run(3, () -> world.step++);
        world.step = -1;
        clock.rewind(0);
        assertThat(world.step).isEqualTo(3);
    }
}
