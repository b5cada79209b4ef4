package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.util.AbstractList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A list of like objects as a table. */
class TableTest extends Driven {
    enum Kind {
        ORC,
        BAT
    }

    static final class Enemy {
        String name;
        Kind kind;
        int life;
        boolean angry;
        final Vector2f position = new Vector2f();

        Enemy(int number, int life) {
            name = "unit" + number;
            kind = number % 2 == 0 ? Kind.ORC : Kind.BAT;
            this.life = life;
            position.x = number;
        }
    }

    static final class World {
        final List<Enemy> enemies = new ArrayList<>();
    }

    private static final String TABLE = "World › enemies (table)";

    private final World world = new World();

    private void show(Spec spec, int... lives) {
        IntStream.range(0, lives.length).forEach(i -> world.enemies.add(new Enemy(i, lives[i])));
        overlay.open("World", spec);
        user.context("enemies", "Show as table").in(TABLE).frames(2);
    }

    private void show(int... lives) {
        show(Spec.inspect(world), lives);
    }

    private List<String> lines() {
        return user.frames(2).texts(TABLE).stream()
                .filter(text -> text.matches("\\[\\d+]"))
                .toList();
    }

    private void filter(String text) {
        user.click("Filter, such as life < 10").write(text).press("Enter");
    }

    /** The controls of a line are its number and then its cells. */
    private void typeLife(String line, String text) {
        user.click(user.control(line, 2)).frames(2).replace(text).press("Enter").frames(2);
    }

    @Test
    void itHasAColumnForEachValueAndSortsByAny() {
        show(30, 5, 20, 8);
        assertThat(user.texts(TABLE))
                .containsSubsequence("name", "kind", "life", "angry", "position", "unit0", "ORC", "30", "4 of 4");
        user.click("life");
        assertThat(lines()).containsExactly("[1]", "[3]", "[2]", "[0]");
        user.click("life");
        assertThat(lines()).containsExactly("[0]", "[2]", "[3]", "[1]");
        world.enemies.get(1).life = 99;
        user.frames(30);
        assertThat(lines()).startsWith("[1]");
        user.click("life");
        assertThat(lines()).containsExactly("[0]", "[1]", "[2]", "[3]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "life < 10|[1] [3]",
                "life>=20 and kind = orc|[0] [2]",
                "position.x != 0 && life <= 8|[1] [3]",
                "UNIT2|[2]",
                "angry = false and bat|[1] [3]"
            })
    void itFilters(String text, String expected) {
        show(30, 5, 20, 8);
        filter(text);
        assertThat(String.join(" ", lines())).isEqualTo(expected);
    }

    @Test
    void aFilterThatMakesNoSenseSaysWhy() {
        show(30, 5);
        filter("lief < 10");
        assertThat(user.texts(TABLE))
                .anyMatch(text -> text.startsWith("There is no column \"lief\". Nearest: \"life\""));
        assertThat(lines()).hasSize(2);
    }

    @Test
    void oneEditChangesAllSelectedLinesAndIsOneEntry() {
        show(30, 5, 20, 8);
        typeLife("[0]", "31");
        filter("life < 10");
        user.click("All").click("life").screenshot("table");
        typeLife("[3]", "50");
        assertThat(world.enemies).extracting(enemy -> enemy.life).containsExactly(31, 50, 20, 50);
        user.clickScene().press("Ctrl+Z");
        assertThat(world.enemies).extracting(enemy -> enemy.life).containsExactly(31, 5, 20, 8);
    }

    @Test
    void inAStagedDialogTheEditsWaitForApply() {
        show(Spec.inspect(world).staged(), 1, 2, 3);
        user.click("[0]").click("[2]").drag(user.control("[0]", 2), 40, 0).frames(2);
        assertThat(world.enemies).extracting(enemy -> enemy.life).containsExactly(1, 2, 3);
        user.in("World").click("Apply");
        assertThat(world.enemies).extracting(enemy -> enemy.life).containsExactly(11, 2, 11);
    }

    @Test
    void aHundredThousandLinesAreSortedOverSomeFrames() {
        show(new Random(1).ints(100_000, 0, 1_000_000).toArray());
        user.click("life").untilShown("100000 of 100000");
        List<String> expected = IntStream.range(0, 100_000)
                .boxed()
                .sorted(Comparator.comparing(i -> world.enemies.get(i).life))
                .limit(10)
                .map(i -> "[" + i + "]")
                .toList();
        assertThat(lines()).startsWith(expected.toArray(String[]::new)).hasSizeLessThan(20);
    }

    @SuppressWarnings("JdkObsolete") // games have linked lists
    static Stream<Function<List<Enemy>, Object>> iteratedContainers() {
        return Stream.of(
                LinkedList::new,
                LinkedHashSet::new,
                ArrayDeque::new,
                enemies -> enemies.stream().collect(Collectors.toMap(enemy -> enemy.name, enemy -> enemy)));
    }

    @ParameterizedTest
    @MethodSource("iteratedContainers")
    void soAreTheObjectsInAnyCollectionOrMap(Function<List<Enemy>, Object> container) {
        List<Enemy> enemies = List.of(new Enemy(0, 30), new Enemy(1, 5), new Enemy(2, 20), new Enemy(3, 8));
        overlay.inspect("Cave", Map.of("enemies", container.apply(enemies)));
        user.context("enemies", "Show as table").in("Cave › [enemies] (table)");
        filter("life < 10");
        user.click("All").click("life").click("life");
        assertThat(user.texts()).containsSubsequence("unit3", "8", "unit1", "5", "2 of 4, 2 selected");

        user.click(user.sight().word("Cave › [enemies] (table)", "8").area()).frames(2);
        user.replace("50").press("Enter").frames(2);

        assertThat(enemies).extracting(enemy -> enemy.life).containsExactly(30, 50, 20, 50);
        user.clickScene().press("Ctrl+Z");
        assertThat(enemies).extracting(enemy -> enemy.life).containsExactly(30, 5, 20, 8);
    }

    @ParameterizedTest
    @MethodSource("iteratedContainers")
    void whatIsTypedIsDroppedIfItsElementGoesAndKeptIfAnotherDoes(Function<List<Enemy>, Object> make) {
        List<Enemy> enemies = List.of(new Enemy(0, 30), new Enemy(1, 5), new Enemy(2, 20), new Enemy(3, 8));
        Object container = make.apply(enemies);
        Collection<?> elements = container instanceof Map<?, ?> map ? map.values() : (Collection<?>) container;
        overlay.inspect("Cave", Map.of("enemies", container));
        user.context("enemies", "Show as table").in("Cave › [enemies] (table)").frames(2);

        user.click(user.sight().word("Cave › [enemies] (table)", "30").area())
                .frames(2)
                .replace("66");
        elements.remove(enemies.get(0));
        user.frames(2).press("Enter").frames(20);
        assertThat(user.texts(null)).anyMatch(text -> text.contains("gone"));

        user.click(user.sight().word("Cave › [enemies] (table)", "20").area())
                .frames(2)
                .replace("77");
        elements.remove(enemies.get(1));
        user.frames(2).press("Enter").frames(2);
        assertThat(enemies).extracting(enemy -> enemy.life).containsExactly(30, 5, 77, 8);
    }

    @Test
    void aMapIsFilteredByItsKeysAndMayStartWithNull() {
        Map<String, Enemy> enemies = new LinkedHashMap<>();
        enemies.put("nobody", null);
        enemies.put("guard", new Enemy(0, 1));
        enemies.put("cook", new Enemy(1, 1));
        overlay.inspect("Cave", Map.of("enemies", enemies));
        user.context("enemies", "Show as table").in("Cave › [enemies] (table)");

        filter("guard");

        assertThat(user.frames(2).texts()).contains("unit0", "1 of 3");
    }

    @Test
    void anElementThatHasLeftIsNoLongerSelected() {
        show(1, 2, 3);
        user.click("All");

        world.enemies.remove(1);

        assertThat(user.frames(20).texts()).contains("2 of 2, 2 selected");
    }

    @Test
    void aVeryLargeSetSaysHowManyOfItsElementsAreShown() {
        Object enemies =
                IntStream.range(0, 20_005).mapToObj(i -> new Enemy(i, 1)).collect(Collectors.toSet());
        overlay.inspect("Cave", Map.of("enemies", enemies));
        user.context("enemies", "Show as table").in("Cave › [enemies] (table)");
        assertThat(user.frames(2).texts()).contains("20000 of 20005");
    }

    @Test
    void aSortedLineKeepsTheLastElementWhenThatFillsAGap() {
        show(IntStream.range(0, 2000).toArray());
        user.click("life").click("life");
        assertThat(lines()).startsWith("[1999]");

        world.enemies.set(3, world.enemies.remove(1999));

        assertThat(user.frame().texts()).contains("unit1999").doesNotContain("gone");
    }

    @Test
    void itClosesWithItsDialog() {
        show(1);
        overlay.dialog("World").orElseThrow().close();
        assertThat(user.frames(3).windows()).doesNotContain(TABLE);
    }

    @Test
    void aListThatAnotherThreadShortensInTheMiddleOfAFrameHarmsNothing() {

        class Chest {
            int coins = 5;
        }
        class Shortened extends AbstractList<Chest> implements RandomAccess {
            final List<Chest> chests = new ArrayList<>(List.of(new Chest(), new Chest(), new Chest()));

            @Override
            public int size() {
                return 3;
            }

            @Override
            public Chest get(int index) {
                return chests.get(index);
            }
        }
        Shortened chests = new Shortened();
        overlay.inspect("Cave", Map.of("chests", chests));
        user.in("Cave")
                .context("chests", "Show as table")
                .in("Cave › [chests] (table)")
                .click("coins")
                .click("All");
        chests.chests.remove(2);
        assertThat(user.texts()).contains("gone");
        user.type("[0]", "7").frames(30);
        assertThat(chests.chests).extracting(chest -> chest.coins).containsExactly(7, 7);
    }

    @Test
    void aVectorOfTheGamesOwnHasAColumnForEachComponent() {
        record Spot(float x, float y) {}
        class Chest {
            Spot spot;

            Chest(float x) {
                spot = new Spot(x, 0);
            }
        }
        List<Chest> chests = List.of(new Chest(3), new Chest(1), new Chest(2));
        overlay.inspect("Cave", Map.of("chests", chests));
        user.in("Cave")
                .context("chests", "Show as table")
                .in("Cave › [chests] (table)")
                .click("spot.x");
        assertThat(user.texts()).containsSubsequence("spot.x", "spot.y", "[1]", "[2]", "[0]");
        user.click("Filter, such as life < 10").write("spot.x < 3").click("All").type("[1]", 1, "7");
        assertThat(chests)
                .extracting(chest -> chest.spot)
                .containsExactly(new Spot(3, 0), new Spot(1, 7), new Spot(2, 7));
    }

    @Test
    void whatIsTypedReachesItsElementThoughEarlierOnesGoMeanwhile() {
        class Chest {
            int coins = 5;
        }
        List<Chest> chests = new ArrayList<>(List.of(new Chest(), new Chest(), new Chest(), new Chest()));
        overlay.inspect("Cave", Map.of("chests", chests));
        user.in("Cave").context("chests", "Show as table").in("Cave › [chests] (table)");
        user.click("[1]").click("[2]").click("[1]", 0).replace("7");
        chests.remove(0);
        user.frames(5).press("Enter");
        assertThat(chests).extracting(chest -> chest.coins).containsExactly(7, 7, 5);
        assertThat(user.frames(5).shown("[2]")).isEqualTo("5");
    }
}
