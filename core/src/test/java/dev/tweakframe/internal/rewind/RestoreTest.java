package dev.tweakframe.internal.rewind;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.clock.Rewound;
import dev.tweakframe.internal.clock.Rig;
import java.nio.FloatBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.joml.Matrix4f;
import org.joml.Quaterniond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What a rewind puts back. */
class RestoreTest {
    static class Base {
        private long inherited = Long.MIN_VALUE + 1;
    }

    static final class Scalars extends Base {
        boolean flag = true;
        byte tiny = -3;
        char letter = '\uffee';
        short small = -4;
        int whole = 5;
        float single = -0f;
        double precise = Double.longBitsToDouble(0x7ff8_0000_0000_0123L);
        String text = "before";
        TimeUnit unit = TimeUnit.DAYS;
        Object anything = 1.5;
    }

    static final class Link {
        int value;
        Link next;
    }

    /** Records one step that makes the change, and goes back over it. */
    private static void undo(Object root, Runnable change) {
        Rig rig = new Rig();
        rig.clock.record(root);
        rig.run(1, change);
        Rewound result = rig.clock.rewind(1);
        assertThat(rig.faults).isEmpty();
        assertThat(result.uncaptured()).isEmpty();
    }

    @Test
    void everyKindOfFieldBitForBit() {
        Scalars values = new Scalars();
        undo(values, () -> {
            ((Base) values).inherited = 0;
            values.flag = false;
            values.tiny = 0;
            values.letter = 'a';
            values.small = 0;
            values.whole = 0;
            values.single = 0;
            values.precise = 0;
            values.text = null;
            values.unit = TimeUnit.HOURS;
            values.anything = new Link();
        });
        assertThat(values).usingRecursiveComparison().ignoringFields("precise").isEqualTo(new Scalars());
        assertThat(Float.floatToRawIntBits(values.single)).isEqualTo(Integer.MIN_VALUE);
        assertThat(Double.doubleToRawLongBits(values.precise)).isEqualTo(0x7ff8_0000_0000_0123L);
    }

    private static Object[] arrays(int seed) {
        return new Object[] {
            new boolean[] {seed == 1, true},
            new byte[] {(byte) seed, 2},
            new char[] {(char) seed, 3},
            new short[] {(short) seed, 4},
            new int[][] {{seed, 5}, null},
            new long[] {seed, 6},
            new float[] {seed, 7},
            new double[] {seed, 8},
            new String[] {"s" + seed, null}
        };
    }

    @Test
    void arraysOfEveryKindInPlace() {
        Object[] arrays = arrays(1);
        Object[] same = arrays.clone();
        undo(arrays, () -> {
            for (int i = 0; i < arrays.length; i++) {
                System.arraycopy(arrays(9)[i], 0, arrays[i], 0, 2);
            }
            arrays[0] = null;
        });
        assertThat(same).isEqualTo(arrays(1));
        assertThat(arrays[0]).isSameAs(same[0]);
    }

    @Test
    void jomlValuesBehindFinalFieldsAndRecords() {
        record Pose(Matrix4f matrix, Optional<Quaterniond> turn) {}
        Pose pose = new Pose(new Matrix4f().translate(1, 2, 3), Optional.of(new Quaterniond()));
        int properties = pose.matrix().properties();
        undo(pose, () -> {
            pose.matrix().perspective(1, 1, 1, 9);
            pose.turn().orElseThrow().rotateX(1);
        });
        assertThat(pose).isEqualTo(new Pose(new Matrix4f().translate(1, 2, 3), Optional.of(new Quaterniond())));
        assertThat(pose.matrix().properties()).isEqualTo(properties);
    }

    @SuppressWarnings("JdkObsolete")
    static Stream<Collection<Integer>> collections() {
        return Stream.of(
                new ArrayList<>(),
                new LinkedList<>(),
                new ArrayDeque<>(),
                new PriorityQueue<>(),
                new HashSet<>(),
                new LinkedHashSet<>(),
                new TreeSet<>(),
                new CopyOnWriteArrayList<>(),
                ConcurrentHashMap.newKeySet(),
                Collections.synchronizedList(new ArrayList<>()));
    }

    @ParameterizedTest
    @MethodSource("collections")
    void collectionsInTheirOrder(Collection<Integer> collection) {
        collection.addAll(List.of(5, 1, 4, 2));
        List<Integer> before = List.copyOf(collection);
        undo(collection, () -> collection.remove(1));
        undo(collection, () -> {
            collection.remove(5);
            collection.add(0);
        });
        assertThat(collection).containsExactlyElementsOf(before);
    }

    static Stream<Map<TimeUnit, Link>> maps() {
        return Stream.of(
                new TreeMap<>(),
                new EnumMap<>(TimeUnit.class),
                new LinkedHashMap<>(16, 1, true),
                new HashMap<>(),
                new ConcurrentHashMap<>());
    }

    @ParameterizedTest
    @MethodSource("maps")
    void mapsWithTheObjectsThatLeftThem(Map<TimeUnit, Link> map) {
        Link gone = new Link();
        map.put(TimeUnit.DAYS, gone);
        map.put(TimeUnit.HOURS, new Link());
        List<TimeUnit> order = List.copyOf(map.keySet());
        undo(map, () -> {
            map.remove(TimeUnit.DAYS).value = 7;
            map.put(TimeUnit.SECONDS, new Link());
        });
        assertThat(map.keySet()).containsExactlyElementsOf(order);
        assertThat(map.get(TimeUnit.DAYS)).isSameAs(gone);
        assertThat(gone.value).isZero();
    }

    @Test
    void aSetFindsAKeyThatWasFiledUnderALaterHash() {
        List<Integer> key = new ArrayList<>(List.of(1));
        Set<List<Integer>> set = new HashSet<>(Set.of(key));
        undo(List.of(set, key), () -> {
            set.remove(key);
            key.add(2);
            set.add(key);
        });
        assertThat(set.contains(List.of(1))).isTrue();
    }

    @Test
    void viewsFollowWhatTheyShow() {
        Map<String, Integer> map = new TreeMap<>(Map.of("a", 1));
        List<String> fixed = Arrays.asList("x", "y");
        undo(List.of(map, map.keySet(), Collections.unmodifiableMap(map), fixed), () -> {
            map.put("b", 2);
            fixed.set(0, "z");
        });
        assertThat(map).containsOnlyKeys("a");
        assertThat(fixed).containsExactly("x", "y");
    }

    @Test
    void theMutableHoldersOfTheJdk() {
        AtomicInteger count = new AtomicInteger(1);
        AtomicReference<StringBuilder> text = new AtomicReference<>(new StringBuilder("ab"));
        BitSet bits = BitSet.valueOf(new long[] {5});
        FloatBuffer buffer = FloatBuffer.allocate(4).put(1).put(2);
        undo(List.of(count, text, bits, buffer), () -> {
            count.incrementAndGet();
            text.getAndSet(null).append("c");
            bits.set(100);
            buffer.flip().put(9).limit(1);
        });
        assertThat(count).hasValue(1);
        assertThat(text.get()).hasToString("ab");
        assertThat(bits.toLongArray()).containsExactly(5);
        assertThat(buffer.put(3).array()).containsExactly(1, 2, 3, 0);
    }

    @Property(seed = "3", tries = 200)
    void aRandomRepeatsItsNumbers(
            @ForAll long seed, @ForAll @IntRange(max = 3) int gaussians, @ForAll @IntRange(max = 50) int others) {
        Random recorded = new Random(seed);
        Random twin = new Random(seed);
        for (Random each : List.of(recorded, twin)) {
            for (int i = 0; i < gaussians + others; i++) {
                double unused = i < gaussians ? each.nextGaussian() : each.nextInt(1000);
            }
        }
        undo(recorded, recorded::nextGaussian);
        assertThat(new double[] {recorded.nextGaussian(), recorded.nextGaussian(), recorded.nextDouble()})
                .containsExactly(twin.nextGaussian(), twin.nextGaussian(), twin.nextDouble());
    }

    @Test
    void aRingOfAHundredThousandLinks() {
        Link head = new Link();
        Link tail = head;
        for (int i = 0; i < 100_000; i++) {
            tail.next = new Link();
            tail = tail.next;
        }
        tail.next = head;
        Link last = tail;
        undo(head, () -> {
            last.value = 1;
            last.next = null;
        });
        assertThat(last.value).isZero();
        assertThat(last.next).isSameAs(head);
    }

    /** A graph that is rewired, grown and shrunk at random, with a description that tells any two states apart. */
    static final class Web {
        final List<Link> links = new ArrayList<>(List.of(new Link()));
        final Map<Integer, Object> named = new TreeMap<>();

        void change(Random random) {
            Link one = links.get(random.nextInt(links.size()));
            switch (random.nextInt(8)) {
                case 0 -> links.add(random.nextInt(links.size()), new Link());
                case 1 -> links.set(random.nextInt(links.size()), new Link());
                case 2 ->
                    links.subList(Math.max(1, links.size() - 1), links.size()).clear();
                case 3 -> one.next = random.nextBoolean() ? links.get(random.nextInt(links.size())) : null;
                case 4 -> named.put(random.nextInt(3), random.nextBoolean() ? one : "text " + random.nextInt());
                case 5 -> named.remove(random.nextInt(3));
                default -> one.value = random.nextInt();
            }
        }

        String describe(IdentityHashMap<Object, Integer> ids) {
            StringBuilder text = new StringBuilder(named.keySet().toString());
            Stream.concat(links.stream(), named.values().stream()).forEach(start -> {
                Object at = start;
                for (int depth = 0; depth < 5 && at instanceof Link link; depth++, at = link.next) {
                    text.append(ids.computeIfAbsent(link, unused -> ids.size()) + "=" + link.value + ">");
                }
                text.append(at instanceof String ? at : "").append(';');
            });
            return text.toString();
        }
    }

    /** A long history has deltas that span many steps, and a short one uses its ids again and again. */
    @Property(seed = "4", tries = 60)
    void anyRecordedStepOfAChangingGraph(@ForAll long seed, @ForAll @IntRange(min = 1, max = 150) int maxSteps) {
        Random random = new Random(seed);
        Rig rig = new Rig();
        Web web = new Web();
        IdentityHashMap<Object, Integer> ids = new IdentityHashMap<>();
        List<String> states = new ArrayList<>(List.of(web.describe(ids)));
        rig.clock.record(web, keep -> keep.maxSteps(maxSteps));
        for (int round = 0; round < 10; round++) {
            rig.run(1 + random.nextInt(90), () -> {
                IntStream.range(0, random.nextInt(4)).forEach(i -> web.change(random));
                states.add(web.describe(ids));
            });
            for (int jump = 0; jump < 3; jump++) {
                rig.clock.seek(states.size() - 1L - random.nextInt(jump == 2 ? 15 : maxSteps + 3));
                assertThat(web.describe(ids)).isEqualTo(states.get((int) rig.clock.now()));
            }
            states.subList((int) rig.clock.now() + 1, states.size()).clear();
        }
        assertThat(rig.faults).isEmpty();
    }
}
