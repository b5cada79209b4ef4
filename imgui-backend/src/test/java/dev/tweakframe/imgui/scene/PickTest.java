package dev.tweakframe.imgui.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.imgui.internal.widget.Probe.Area;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.scene.Positions;
import imgui.ImGui;
import imgui.flag.ImGuiKey;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PickTest extends Driven {
    static final class Transform {
        final Vector3f position = new Vector3f();
    }

    static final class Enemy {
        final String name;
        final Vector3f velocity = new Vector3f();
        final Transform transform = new Transform();
        final Vector3f target = new Vector3f();
        int health = 10;

        Enemy(String name, float x, float y, float z) {
            this.name = name;
            transform.position.set(x, y, z);
            target.set(-x, y, z);
        }
    }

    static final class World {
        List<Enemy> enemies = new ArrayList<>(
                List.of(new Enemy("Bat", -2, 1, 0), new Enemy("Rat", 3, 0, 1), new Enemy("Behind", 14, 12, 20)));
        final Enemy boss = new Enemy("Boss", 0, -2, 2);
    }

    private final World world = new World();
    private final TestCamera camera = TestCamera.perspective(1280, 800);

    @BeforeEach
    void setUp() {
        camera.giveTo(overlay.scene());
        overlay.inspect("World", world);
    }

    private Area near(Enemy enemy) {
        Area exact = camera.at(enemy.transform.position);
        return new Area(exact.x() - 25, exact.y() - 20, 0, 0);
    }

    @Test
    void aCollectionOffersItsObviousPositionAndAClickOpensTheNearestElement() {
        user.context("enemies", "Pick the elements of enemies by transform.position");
        user.click(near(world.enemies.get(1)));
        assertThat(user.windows()).contains("Rat").doesNotContain("Bat");

        user.closeWindow("Rat").click(new Area(630, 395, 0, 0));
        assertThat(user.windows())
                .as("what is behind the camera is never nearest")
                .contains("Bat");
    }

    @Test
    void aPickReplacesTheLastDialogUnlessShiftIsHeldAndLeavesTheObjectInView() {
        Enemy bat = world.enemies.get(0);
        bat.transform.position.set(-12, 0, 0);
        overlay.scene().positions(world.enemies, "transform.position");
        user.frame().press("Ctrl+E").click(near(world.enemies.get(1)));
        Area usualPlace = user.sight().window("Rat");
        Area batOnScreen = camera.at(bat.transform.position);
        assertThat(batOnScreen.x()).isBetween(usualPlace.x(), usualPlace.x() + usualPlace.width());

        user.click(camera.at(-7, 0, 0));
        assertThat(user.windows()).contains("Bat").doesNotContain("Rat");
        assertThat(user.sight().window("Bat").x()).isGreaterThan(batOnScreen.x() + 90);

        ImGui.getIO().addKeyEvent(ImGuiKey.ModShift, true);
        assertThat(user.click(near(world.enemies.get(1))).windows()).contains("Bat", "Rat");
    }

    @Test
    void anyVectorCanBeChosenForEveryElementAndTheListMayBeReplaced() {
        user.click("enemies").click("[0]").context("target", "Pick the elements of enemies by target");
        world.enemies = new ArrayList<>(List.of(new Enemy("Owl", 3, 0, 0), new Enemy("Eel", -3, 0, 0)));
        user.click(camera.at(3, 0, 0));
        assertThat(user.windows()).contains("Eel").doesNotContain("Owl");
    }

    @Test
    void aVectorOffersTheObjectThatItIsTheObviousPositionOf() {
        user.click("boss").click("transform").context("position", "Pick boss by transform.position");
        assertThat(user.click(near(world.boss)).windows()).contains("Boss");
    }

    @Test
    void outsidePickModeTheMouseIsTheGames() {
        overlay.scene().positions(world.enemies, "transform.position");
        Area rat = near(world.enemies.get(1));
        user.frames(2).click(rat);
        assertThat(overlay.input().wantsMouse()).isFalse();
        assertThat(user.windows()).doesNotContain("Rat");

        user.press("Ctrl+E").moveTo(rat);
        assertThat(overlay.input().wantsMouse()).isTrue();
        user.press("Escape").click(rat);
        assertThat(overlay.input().wantsMouse()).isFalse();
        assertThat(user.windows()).doesNotContain("Rat");
    }

    @Test
    void escapeEndsPickModeBeforeItClosesThePickedDialog() {
        overlay.scene().positions(world.enemies, "transform.position");
        user.frame()
                .press("Ctrl+E")
                .click(near(world.enemies.get(1)))
                .focus("Rat")
                .press("Escape");
        assertThat(user.windows()).contains("Rat");
        assertThat(user.moveTo(near(world.boss)).frames(2).overlay().input().wantsMouse())
                .isFalse();
        assertThat(user.press("Escape").windows()).doesNotContain("Rat");
    }

    @Test
    void aClickOnADialogPicksNothing() {
        overlay.scene().positions(world.enemies, "transform.position");
        user.frame().press("Ctrl+E").click("enemies");
        assertThat(user.windows()).doesNotContain("Bat", "Rat");
        assertThat(user.texts("World")).contains("[0]");
    }

    @Test
    void aPickedObjectGetsAHandleAndItsEditsArePresetsOfTheWorld(@TempDir Path folder) {
        Enemy rat = world.enemies.get(1);
        overlay.scene().positions(world.enemies, "transform.position");
        user.frame().press("Ctrl+E").click(near(rat));
        user.drag(camera.beside(rat.transform.position, new Vector3f(0, 1, 0), 40), 0, -80);
        assertThat(rat.transform.position.y).isGreaterThan(1);

        Path file = folder.resolve("preset.json");
        overlay.presets().save(file);
        user.until(file.toFile()::exists);
        assertThat(file).content().contains("World", "enemies[1].transform.position");
    }

    @Test
    void anObjectThatNoDialogShowsGetsADialogOfItsOwn() {
        Enemy stray = new Enemy("Stray", 1, 1, 1);
        Positions positions = overlay.scene().positions(Map.of("key", stray), "transform.position");
        assertThat(user.frame().press("Ctrl+E").click(near(stray)).windows()).contains("Stray");

        positions.close();
        assertThat(user.closeWindow("Stray").click(near(stray)).windows()).doesNotContain("Stray");
        assertThat(overlay.input().wantsMouse()).isFalse();
    }

    @Test
    void theRowUnderThePointerIsMarkedAtItsObjectsPosition() {
        overlay.scene().positions(world.enemies, "transform.position");
        user.click("enemies").click("[1]");
        Area rat = camera.at(world.enemies.get(1).transform.position);
        for (String row : List.of("[1]", "health")) {
            user.moveTo(user.sight().word("World", row).area()).frame();
            Area mark = user.sight().word("scene", "Rat").area();
            assertThat(mark.x()).isCloseTo(rat.x() + 14, within(1f));
            assertThat(mark.y() + mark.height() / 2).isCloseTo(rat.y() + 22, within(1f));
        }
        assertThat(user.moveTo(user.sight().word("World", "boss").area()).texts("scene"))
                .isEmpty();
    }

    @Test
    void positionsMayBeArraysRecordsOrMatricesAmongOtherThings() {
        record Spot(String name, double x, double y) {}
        record Placed(String name, Object at) {}
        List<Object> things = Arrays.asList(
                null,
                "no position",
                new Placed("NaN", new float[] {Float.NaN, 0}),
                new Placed("Array", new double[] {2, 0, 2}),
                new Placed("Matrix", new Matrix4f().translation(2, 2, -3)));
        overlay.scene().positions(things, "at");
        overlay.scene().positions(Set.of(new Spot("Record", -2, -2)), "");
        user.frame().press("Ctrl+E");
        Map.of("Array", camera.at(2, 0, 2), "Matrix", camera.at(2, 2, -3), "Record", camera.at(-2, -2, 0))
                .forEach((name, place) ->
                        assertThat(user.moveTo(place).texts("scene")).contains(name));
    }

    @Test
    void aWrongPathIsRefusedWithItsCause() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> overlay.scene().positions(world.enemies, "transform.positon"))
                .withMessageContainingAll("Transform has no member \"positon\"", "\"position\"");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> overlay.scene().positions(world.boss, "health"))
                .withMessageContaining("\"health\" is not a position");
    }
}
