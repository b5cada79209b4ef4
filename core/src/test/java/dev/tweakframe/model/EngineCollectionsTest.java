package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.ArrayMap;
import com.badlogic.gdx.utils.ByteArray;
import com.badlogic.gdx.utils.CharArray;
import com.badlogic.gdx.utils.DelayedRemovalArray;
import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntFloatMap;
import com.badlogic.gdx.utils.IntIntMap;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.IntSet;
import com.badlogic.gdx.utils.LongArray;
import com.badlogic.gdx.utils.LongMap;
import com.badlogic.gdx.utils.LongQueue;
import com.badlogic.gdx.utils.ObjectFloatMap;
import com.badlogic.gdx.utils.ObjectIntMap;
import com.badlogic.gdx.utils.ObjectLongMap;
import com.badlogic.gdx.utils.ObjectMap;
import com.badlogic.gdx.utils.ObjectSet;
import com.badlogic.gdx.utils.OrderedMap;
import com.badlogic.gdx.utils.OrderedSet;
import com.badlogic.gdx.utils.Queue;
import com.badlogic.gdx.utils.ShortArray;
import com.badlogic.gdx.utils.SnapshotArray;
import dev.tweakframe.Dialog;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The collections of libGDX and jMonkeyEngine are lists, sets and maps. */
class EngineCollectionsTest extends ModelTestBase {
    static final class Weapon {
        float damage = 1;
    }

    static final class World {
        final Array<Weapon> racks = Array.with(new Weapon(), new Weapon());
        final Array<String> unordered = new Array<>(false, 4);
        final ObjectMap<String, Weapon> weapons = new ObjectMap<>();
        final FloatArray gears = FloatArray.with(1, 2);
        final com.jme3.util.IntMap<Weapon> byId = new com.jme3.util.IntMap<>();

        World() {
            List.of("sword", "bow", "axe").forEach(name -> weapons.put(name, new Weapon()));
            unordered.addAll("a", "b", "c");
            byId.put(7, new Weapon());
        }
    }

    private final World world = new World();

    @Test
    void pathsLeadStraightToTheElements() {
        inspect("World", world);
        assertThat(labels("racks")).containsExactly("[0]", "[1]");
        type("racks[1].damage", "3");
        type("weapons[\"axe\"].damage", "4");
        type("gears[0]", "5");
        type("byId[7].damage", "6");
        assertThat(workspace.changes().java())
                .contains(
                        "world.racks.get(1).damage = 3f;",
                        "world.weapons.get(\"axe\").damage = 4f;",
                        "world.gears.set(0, 5f);");
        restart();

        World next = new World();
        IntStream.range(0, 100).forEach(i -> next.weapons.put("other " + i, new Weapon()));
        inspect("World", next);
        assertThat(workspace.presets().load(file)).hasToString("4 applied");
        assertThat(List.of(
                        next.racks.get(1).damage,
                        next.weapons.get("axe").damage,
                        next.gears.get(0),
                        next.byId.get(7).damage))
                .containsExactly(3f, 4f, 5f, 6f);
    }

    @Test
    void pathsThatWereStoredThroughTheirInternalsStillLoadAndAreSavedInTheNewForm() throws IOException {
        Dialog dialog = inspect("World", world);
        int slot = IntStream.range(0, 128)
                .filter(i -> "axe".equals(dialog.get("weapons.keyTable[" + i + "]")))
                .findFirst()
                .orElseThrow();
        assertThat(load("\"World\": {\"racks.items[1].damage\": 3, \"gears.items[1]\": 9, \"weapons.valueTable[" + slot
                        + "].damage\": 4, \"racks.ordered\": false}"))
                .hasToString("4 applied");
        assertThat(List.of(
                        world.racks.get(1).damage,
                        world.gears.get(1),
                        world.weapons.get("axe").damage,
                        world.racks.ordered))
                .containsExactly(3f, 9f, 4f, false);
        assertThat(saved())
                .contains("racks[1].damage", "gears[1]", "weapons[\\\"axe\\\"].damage")
                .doesNotContain("items", "valueTable");
        assertThat(load("\"World\": {\"racks.size\": 9}").toString()).contains("read-only");
    }

    @Test
    void lookingDoesNotDisturbAnIterationOfTheGames() {
        inspect("World", world);
        int seen = 0;
        for (ObjectMap.Entry<String, Weapon> outer : world.weapons) {
            for (Weapon rack : world.racks) {
                for (int look = 0; look < 3; look++) {
                    assertThat(labels("weapons")).contains(outer.key).hasSize(3);
                    assertThat(search("damage")).hasSize(6);
                }
                seen += (int) rack.damage;
            }
        }
        assertThat(seen).isEqualTo(6);
    }

    @Test
    void anUnorderedArrayIsExactlyAsItWasAfterUndo() {
        inspect("World", world);
        choose("unordered[0]", "Remove");
        add("racks", "");
        assertThat(world.unordered).containsExactly("b", "c");
        assertThat(world.racks.size).isEqualTo(3);
        workspace.history().goTo(0);
        assertThat(world.unordered).containsExactly("a", "b", "c");
        assertThat(world.racks.size).isEqualTo(2);
    }

    static final class Lists {
        final SnapshotArray<Integer> snapshot = new SnapshotArray<>();
        final DelayedRemovalArray<Integer> delayed = new DelayedRemovalArray<>();
        final IntArray ints = new IntArray();
        final LongArray longs = new LongArray();
        final FloatArray floats = new FloatArray();
        final ShortArray shorts = new ShortArray();
        final ByteArray bytes = new ByteArray();
        final CharArray chars = new CharArray();
        final Queue<Integer> queue = new Queue<>(2);
        final LongQueue longQueue = new LongQueue(2);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "snapshot",
                "delayed",
                "ints",
                "longs",
                "floats",
                "shorts",
                "bytes",
                "chars",
                "queue",
                "longQueue"
            })
    void everyKindOfListCanBeEdited(String name) {
        inspect("D", new Lists());
        for (int i = 0; i < 3; i++) {
            add(name, "");
            assertThat(type(name + "[" + i + "]", String.valueOf(i + 1))).isNull();
        }
        choose(name + "[0]", "Remove");
        choose(name + "[1]", "Move up");
        assertThat(List.of(shown(name + "[0]"), shown(name + "[1]"))).containsExactly("3", "2");
        workspace.history().goTo(0);
        assertThat(labels(name)).isEmpty();
        assertThat(takeNotices()).isEmpty();
    }

    static final class Maps {
        final ObjectMap<Integer, Integer> objects = new ObjectMap<>();
        final OrderedMap<Integer, Integer> ordered = new OrderedMap<>();
        final ArrayMap<Integer, Integer> arrays = new ArrayMap<>();
        final IntMap<Integer> ints = new IntMap<>();
        final LongMap<Integer> longs = new LongMap<>();
        final ObjectIntMap<Integer> objectInts = new ObjectIntMap<>();
        final ObjectLongMap<Integer> objectLongs = new ObjectLongMap<>();
        final ObjectFloatMap<Integer> objectFloats = new ObjectFloatMap<>();
        final IntIntMap intInts = new IntIntMap();
        final IntFloatMap intFloats = new IntFloatMap();
        final com.jme3.util.IntMap<Integer> jme = new com.jme3.util.IntMap<>();
        final ObjectSet<Integer> objectSet = new ObjectSet<>();
        final OrderedSet<Integer> orderedSet = new OrderedSet<>();
        final IntSet intSet = new IntSet();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "objects",
                "ordered",
                "arrays",
                "ints",
                "longs",
                "objectInts",
                "objectLongs",
                "objectFloats",
                "intInts",
                "intFloats",
                "jme"
            })
    void everyKindOfMapAgreesWithAHashMap(String name) {
        inspect("D", new Maps());
        Map<String, String> expected = new HashMap<>();
        Random random = new Random(1);
        for (int i = 0; i < 150; i++) {
            String key = String.valueOf(random.nextInt(70) - 5);
            String path = name + "[" + key + "]";
            if (expected.remove(key) != null) {
                choose(path, "Remove");
            } else {
                add(name, key);
                type(path, String.valueOf(i));
                expected.put(key, String.valueOf(i));
            }
        }
        assertThat(labels(name)).containsExactlyInAnyOrderElementsOf(expected.keySet());
        expected.forEach(
                (key, value) -> assertThat(shown(name + "[" + key + "]")).isEqualTo(value));
    }

    @ParameterizedTest
    @ValueSource(strings = {"objectSet", "orderedSet", "intSet"})
    void everyKindOfSetCanBeEdited(String name) {
        inspect("D", new Maps());
        List.of("0", "5", "9").forEach(element -> add(name, element));
        choose(name + "[#1]", "Remove");
        assertThat(labels(name)).hasSize(2);
        undo();
        assertThat(Stream.of(0, 1, 2).map(i -> shown(name + "[#" + i + "]"))).containsExactlyInAnyOrder("0", "5", "9");
    }

    @Test
    void anOrderedMapKeepsItsOrderThroughUndo() {
        Maps maps = new Maps();
        List.of(9, 1, 5).forEach(key -> maps.ordered.put(key, key));
        inspect("D", maps);
        choose("ordered[9]", "Remove");
        undo();
        assertThat(labels("ordered")).containsExactly("9", "1", "5");
    }

    @Test
    void aSubclassShowsItsOwnMembersBesideItsElements() throws IOException {
        class Wave extends Array<Weapon> {
            float delay;
        }
        Wave wave = new Wave();
        wave.add(new Weapon());
        inspect("Wave", wave);
        assertThat(labels("")).containsExactly("delay", "(elements)");
        assertThat(load("\"Wave\": {\"delay\": 2, \"items[0].damage\": 3}")).hasToString("2 applied");
        assertThat(List.of(wave.delay, wave.first().damage)).containsExactly(2f, 3f);
    }
}
