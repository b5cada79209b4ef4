package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Adding, removing and reordering. */
class CollectionTest extends Driven {
    static final class Enemy {
        int health = 3;
    }

    static final class Level {
        final List<Enemy> enemies = new ArrayList<>();
        final Map<String, Float> weights = new LinkedHashMap<>();
        final Set<Integer> ids = new TreeSet<>();
    }

    private final Level level = new Level();

    @Test
    void addingMakesAnElementOfTheDeclaredType() {
        overlay.inspect("D", level);
        user.click("ids").click("ids", 0).write("7").press("Enter");
        user.click("weights").click("weights", 0).write("rock").press("Enter").type("rock", "2");
        user.click("enemies").click("enemies", 0);
        assertThat(level.ids).containsExactly(7);
        assertThat(level.weights).isEqualTo(Map.of("rock", 2f));
        assertThat(level.enemies).singleElement().isInstanceOf(Enemy.class);
        assertThat(user.click("weights", 0).write("rock").press("Enter").texts())
                .contains("that key is already there");
        assertThat(level.weights).isEqualTo(Map.of("rock", 2f));
    }

    static Stream<Collection<String>> ordered() {
        List<String> abc = List.of("a", "b", "c");
        @SuppressWarnings("JdkObsolete")
        List<String> linked = new LinkedList<>(abc);
        return Stream.of(
                new ArrayList<>(abc),
                linked,
                new ArrayDeque<>(abc),
                new LinkedHashSet<>(abc),
                new TreeSet<>(abc),
                new CopyOnWriteArrayList<>(abc),
                new CopyOnWriteArraySet<>(abc));
    }

    @ParameterizedTest
    @MethodSource("ordered")
    void aRemovalIsUndoneInItsPlace(Collection<String> collection) {
        overlay.inspect("D", collection);
        user.context("[1]", "Remove");
        assertThat(user.texts("D")).containsSubsequence("a", "c").doesNotContain("b");
        user.press("Ctrl+Z");
        assertThat(collection).containsExactly("a", "b", "c");
        assertThat(user.texts("D")).containsSubsequence("a", "b", "c");
    }

    @SuppressWarnings("serial")
    static final class Inventory extends ArrayList<String> {
        int gold;
    }

    @Test
    void aCollectionWithMembersOfItsOwnShowsBoth() {
        Inventory inventory = new Inventory();
        inventory.add("rope");
        overlay.inspect("D", inventory);
        user.type("gold", "5").click("(elements)").type("[0]", "axe");
        assertThat(inventory.gold).isEqualTo(5);
        assertThat(inventory).containsExactly("axe");
    }

    @Test
    void elementsMove() {
        int[] array = {1, 2, 3};
        overlay.inspect("D", array);
        user.context("[0]", "Move down").context("[2]", "Move up");
        assertThat(array).containsExactly(2, 3, 1);
        user.rightClick("[1]").screenshot("row-menu");
        assertThat(user.texts("popup")).doesNotContain("Remove");
    }

    @Test
    void aCollectionThatRefusesSaysSoAndStaysAsItIs() {
        List<String> fixed = Arrays.asList("a", "b");
        overlay.inspect("D", fixed);
        assertThat(user.context("[0]", "Remove").texts())
                .contains("cannot remove [0]: the collection does not allow it");
        assertThat(fixed).containsExactly("a", "b");
    }

    @Test
    void aStagedRemovalWaitsForApply() {
        List<Integer> list = new ArrayList<>(List.of(1, 2, 3));
        overlay.open("D", Spec.inspect(list).staged());
        user.context("[0]", "Remove").enter("[2]", "9");
        assertThat(list).containsExactly(1, 2, 3);
        user.click("Apply");
        assertThat(list).containsExactly(2, 9);
        user.press("Ctrl+Z");
        assertThat(list).containsExactly(1, 2, 3);
    }

    static Stream<Map<String, Integer>> maps() {
        return Stream.of(
                new HashMap<>(),
                new TreeMap<>(),
                new LinkedHashMap<>(),
                new ConcurrentHashMap<>(),
                new ConcurrentSkipListMap<>(),
                new IdentityHashMap<>(),
                new WeakHashMap<>(),
                Collections.synchronizedMap(new HashMap<>()));
    }

    @ParameterizedTest
    @MethodSource("maps")
    void rowsFollowAMap(Map<String, Integer> map) {
        map.put("b", 1);
        map.put("c", 2);
        overlay.inspect("D", map);
        user.type("c", "5");
        map.put("b", 7);
        assertThat(user.shown("b")).isEqualTo("7");
        map.put("a", 0);
        map.remove("b");
        assertThat(user.frames(20).texts("D")).contains("a", "0", "c", "5").doesNotContain("b");
        user.context("c", "Remove");
        assertThat(map).containsOnlyKeys("a");
    }
}
