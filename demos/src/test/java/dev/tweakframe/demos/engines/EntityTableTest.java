package dev.tweakframe.demos.engines;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.ashley.core.Component;
import com.badlogic.ashley.core.Engine;
import com.badlogic.ashley.core.Entity;
import com.badlogic.gdx.math.Vector2;
import dev.tweakframe.demos.bench.worlds.AshleyWorld;
import dev.tweakframe.imgui.testing.Driven;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Ashley's entities as a table, with a column for each value of each component. */
class EntityTableTest extends Driven {
    static final class Body implements Component {
        final Vector2 position = new Vector2();
        int level;
    }

    static final class Health implements Component {
        int life;
        int level;

        Health(int life) {
            this.life = life;
        }
    }

    static final class PlayerTag implements Component {}

    static final class EnemyTag implements Component {}

    private static final String TABLE = "Engine › entities (table)";

    private final Engine engine = new Engine();
    private final Entity rock = spawn(0, new Component[0]);
    private final Entity orc = spawn(1, new Health(30), new EnemyTag());
    private final Entity bat = spawn(2, new Health(5), new EnemyTag());
    private final Entity player = spawn(3, new Health(8), new PlayerTag());

    private Entity spawn(float x, Component... components) {
        Body body = new Body();
        body.position.x = x;
        Entity entity = new Entity().add(body);
        Stream.of(components).forEach(entity::add);
        engine.addEntity(entity);
        return entity;
    }

    private void show() {
        overlay.inspect("Engine", engine);
        user.context("entities", "Show as table").in(TABLE).frames(2);
    }

    private void filter(String text) {
        user.click("Filter, such as life < 10").write(text).press("Enter");
    }

    private List<String> lines() {
        return user.frames(2).texts().stream()
                .filter(text -> text.matches("#\\d+|PlayerTag"))
                .toList();
    }

    /** The controls of a line are its name, x, y, and then the other cells. */
    private void typeLife(String line, String text) {
        user.click(user.control(line, 3)).frames(2).replace(text).press("Enter").frames(2);
    }

    private static int lifeOf(Entity entity) {
        return entity.getComponent(Health.class).life;
    }

    @Test
    void theCommonestComponentComesFirstAndAnEntityWithoutAValueIsSortedLast() {
        show();
        assertThat(user.texts()).containsSubsequence("Body.position", "Body.level", "Health.life", "Health.level");
        assertThat(lines()).containsExactly("PlayerTag", "#0", "#1", "#2");

        user.click("Health.life").screenshot("table-of-entities");

        assertThat(lines()).containsExactly("#2", "PlayerTag", "#1", "#0");
    }

    @ParameterizedTest
    @CsvSource({
        "life < 10, PlayerTag #2",
        "health.life >= 10, #1",
        "position.x < 2, #0 #1",
        "Body.position.x = 2, #2",
        "enemy and life < 10, #2"
    })
    void itFiltersByValuesAndByComponents(String text, String expected) {
        show();
        filter(text);
        assertThat(String.join(" ", lines())).isEqualTo(expected);
    }

    @Test
    void aNameThatTwoComponentsHaveIsRefused() {
        show();
        filter("level = 1");
        assertThat(user.texts()).contains("Several components have \"level\". Write Body.level or Health.level.");
    }

    @Test
    void oneEditReachesEachSelectedEntityThatHasTheValueAndOnlyANamedOneIsSaved(@TempDir Path folder)
            throws IOException {
        show();
        user.click("All");
        typeLife("#1", "50");
        assertThat(Stream.of(orc, bat, player).map(EntityTableTest::lifeOf)).containsExactly(50, 50, 50);
        assertThat(rock.getComponents()).hasSize(1);

        overlay.presets().save(folder.resolve("preset.json"));
        assertThat(Files.readAllLines(folder.resolve("preset.json")))
                .filteredOn(line -> line.contains("life"))
                .singleElement()
                .asString()
                .contains("entities[\\\"PlayerTag\\\"][\\\"Health\\\"].life\": 50");

        user.clickScene().press("Ctrl+Z");
        assertThat(Stream.of(orc, bat, player).map(EntityTableTest::lifeOf)).containsExactly(30, 5, 8);
    }

    @Test
    void whatIsTypedReachesItsEntityThoughAnEarlierOneGoesMeanwhile() {
        show();
        user.click(user.control("#1", 3)).frames(2).replace("7");
        engine.removeEntity(rock);
        user.frames(40).press("Enter").frames(20);

        assertThat(Stream.of(orc, bat).map(EntityTableTest::lifeOf)).containsExactly(7, 5);
        assertThat(lines()).containsExactly("PlayerTag", "#1", "#2");
    }

    @Test
    void aCellFollowsAComponentThatIsAddedOrReplaced() {
        show();
        rock.add(new Health(77));
        orc.add(new Health(88));

        assertThat(user.frames(20).texts()).contains("77", "88").doesNotContain("30");
    }

    @Test
    void aWorldInWhichEntitiesSpawnAndDieStaysSorted() {
        AshleyWorld world = new AshleyWorld(2000);
        overlay.inspect("World", world);
        user.eachFrame(() -> world.step(1 / 60.0)).click("engine").context("entities", "Show as table");
        user.in("World › engine.entities (table)")
                .click("Life.stepsLeft")
                .click("Life.stepsLeft")
                .frames(60);
        user.screenshot("table-of-ashley");

        user.eachFrame(() -> {}).frames(80);

        List<Integer> stepsLeft = lines().stream()
                .limit(10)
                .map(line -> Integer.valueOf(user.shown(line).replaceAll(".* ", "")))
                .toList();
        assertThat(stepsLeft).hasSize(10).isSortedAccordingTo((a, b) -> b - a);
        assertThat(user.texts()).contains("2000 of 2000");
    }
}
