package dev.tweakframe.imgui.tuning;

import static dev.tweakframe.menu.Menus.dialogItem;
import static dev.tweakframe.menu.Menus.menu;
import static dev.tweakframe.spec.Bindings.element;
import static dev.tweakframe.spec.Bindings.member;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import org.joml.Vector2i;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tweaks stay with what was tweaked while the program, or the user, moves things about. */
class MovingDataTest extends Driven {
    static final class Enemy {
        int hp = 1;
        final Vector3f position = new Vector3f();
    }

    private final Enemy first = new Enemy();
    private final Enemy second = new Enemy();

    @TempDir
    Path folder;

    private String java() {
        return user.menu("Tools", "Changes")
                .click("Copy as Java")
                .menu("Tools", "Changes")
                .clipboard();
    }

    private void saveUndoAndLoad() {
        overlay.presets().save(folder.resolve("p.json"));
        user.model().history().goTo(0);
        assertThat(overlay.presets().load(folder.resolve("p.json")).refusal()).isEmpty();
    }

    @Test
    void theSwitchWritesOnlyWhatDiffersAndOnlyToWhatWasTweaked() {
        List<Enemy> enemies = new ArrayList<>(List.of(first, second));
        overlay.inspect("D", enemies);
        user.click("[0]").type("hp", "9").type("position", 1, "5");
        first.hp = 4;
        first.position.x = 100;
        user.press("Ctrl+B");
        assertThat(List.of(first.hp, first.position)).containsExactly(4, new Vector3f(100, 5, 0));

        user.type("hp", "7").type("position", 2, "6");
        enemies.remove(first);
        user.press("Ctrl+B");
        assertThat(List.of(first.hp, first.position, second.hp)).containsExactly(9, new Vector3f(100, 5, 0), 1);
    }

    @Test
    void theSwitchReachesAMenusDialogThatIsClosed() {
        overlay.menuBar(menu("M", dialogItem("D", Spec.inspect(first)).ticked()));
        user.type("hp", "2").press("Ctrl+B").type("hp", "3").closeWindow("D").press("Ctrl+B");
        assertThat(first.hp).isEqualTo(2);
    }

    @Test
    void eachObjectKeepsItsTweakAcrossARebind() {
        Dialog dialog =
                overlay.open("D", Spec.of(field("HP", first, "hp"), field("X", member(first, "position"), "x")));
        user.type("HP", "5");
        dialog.rebind(first, second);
        user.type("HP", "7").type("X", "8").menu("Tools", "Changes");
        assertThat(second.position.x).isEqualTo(8);
        assertThat(user.texts("Changes")).containsSubsequence("D › HP (an earlier one)", "5", "D › HP", "7");
        user.click("Reset all");
        assertThat(List.of(first.hp, second.hp)).containsExactly(1, 1);
    }

    @Test
    void aTweakFollowsANumberThatTheUserMoves() {
        List<Integer> numbers = new ArrayList<>(List.of(1, 2, 3));
        overlay.inspect("D", numbers);
        user.type("[0]", "30").type("[1]", "40").context("[0]", "Move down").context("[0]", "Reset dialog");
        assertThat(numbers).containsExactly(2, 1, 3);
    }

    @Test
    void aValueInTwoDialogsIsOneTweak() {
        overlay.open("Tune", Spec.of(field("HP", first, "hp"), field("Place", first.position)));
        overlay.inspect("Auto", first);
        user.type("HP", "2").type("hp", "3").type("Place", "4").type("position", "5");
        assertThat(java()).isEqualTo("auto.hp = 3;\nauto.position.x = 5f;\n");
        user.context("hp", "Reset dialog");
        assertThat(List.of(first.hp, first.position.x)).containsExactly(1, 0f);
    }

    @Test
    void aResetDoesNotCarryAnOldObjectsValueIntoANewOne() {
        overlay.inspect("D", first);
        user.type("hp", "2").closeWindow("D");
        second.hp = 50;
        overlay.inspect("D", second);
        user.context("hp", "Reset");
        assertThat(second.hp).isEqualTo(50);

        user.type("hp", "60").closeWindow("D");
        overlay.inspect("D", second);
        user.type("hp", "70").context("hp", "Reset");
        assertThat(second.hp).isEqualTo(50);
    }

    @Test
    void twoObjectsOfOneClassAreTwoVariables() {
        overlay.open(
                "D", Spec.of(field("A", first, "hp"), field("B", second, "hp"), field("C", element(new int[1], 0))));
        user.type("A", "2").type("B", "3").type("C", "4");
        assertThat(java()).isEqualTo("enemy.hp = 2;\nenemy2.hp = 3;\nintArray[0] = 4;\n");
    }

    @Test
    void aRecordIsOneStatement() {
        Everything.Range[] ranges = {new Everything.Range(10, 20)};
        overlay.inspect("Ranges", ranges);
        user.click("[0]").type("low", "1").type("high", "5");
        assertThat(java()).isEqualTo("ranges[0] = new dev.tweakframe.imgui.tuning.Everything.Range(1, 5);\n");
    }

    @Test
    void aSubDialogOnARecordFollowsItsPlace() {
        List<Everything.Range> ranges = new ArrayList<>(List.of(new Everything.Range(1, 2)));
        overlay.inspect("D", ranges);
        assertThat(user.click("[0]", 0).type("high", "9").shown("high")).isEqualTo("9");
        ranges.add(0, new Everything.Range(3, 4));
        assertThat(user.shown("high")).isEqualTo("4");
    }

    @Test
    void aSubDialogSaysWhenItsObjectWasReplaced() {
        Enemy[] holder = {first};
        overlay.inspect("D", holder);
        assertThat(user.click("[0]", 0).texts("Enemy")).noneMatch(text -> text.startsWith("No longer"));
        holder[0] = second;
        assertThat(user.texts("Enemy")).contains("No longer where it was opened from.");
    }

    final class Armoury {
        final List<Enemy> targetValues = new ArrayList<>(List.of(first, second));
        Enemy target = second;
    }

    @Test
    void anOptionThatWasOpenedAndEditedIsInThePreset() {
        overlay.inspect("D", new Armoury());
        user.click("target", 1).type("hp", "6");
        saveUndoAndLoad();
        assertThat(second.hp).isEqualTo(6);
    }

    @Test
    void keysThatAreValuesHaveNamesAndLastingPaths() {
        Map<Object, Integer> map = new LinkedHashMap<>();
        List.of(new UUID(0, 1), new Everything.Range(3, 4), new Vector2i(5, 6)).forEach(key -> map.put(key, 0));
        overlay.inspect("D", map);
        user.type("00000000-0000-0000-0000-000000000001", "1")
                .type("Range(3, 4)", "2")
                .type("Vector2i(5, 6)", "3");
        saveUndoAndLoad();
        assertThat(map.values()).containsExactly(1, 2, 0);
    }

    @Test
    void aSavedValueOfADisabledFieldComesWithTheEditThatEnablesIt() {
        AtomicBoolean fog = new AtomicBoolean();
        Dialog dialog = overlay.open(
                "D", Spec.of(field("Fog", fog), field("Density", 0.1).enabledWhen(fog::get)));
        user.click("Fog").type("Density", "0.7").click("Fog");
        saveUndoAndLoad();
        assertThat(dialog.get("Density")).isEqualTo(0.1);
        user.click("OK").click("Fog");
        assertThat(dialog.get("Density")).isEqualTo(0.7);
    }

    @Test
    void aValueThatTheSimulationHasChangedSinceIsRewoundEvenIfItCameBack() {
        overlay.inspect("D", first);
        overlay.clock().record(first);
        user.type("hp", "3").type("position", 0, "5").type("position", 1, "6");
        for (int hp : new int[] {2, 1, 2, 3}) {
            first.hp = hp;
            first.position.x++;
            overlay.clock().reportStep(0.1);
        }
        overlay.clock().rewind(2);
        assertThat(first.hp).isEqualTo(1);
        overlay.clock().rewind(2);
        assertThat(first.position).isEqualTo(new Vector3f(0, 6, 0));
    }

    @Test
    void aFieldThatHeldAnotherKindOfValueCanBeTweakedAgain() {
        class Box {
            Object payload = 1.5;
        }
        Box box = new Box();
        overlay.inspect("D", box);
        user.type("payload", "7").press("Ctrl+Z");
        box.payload = "text";
        user.press("Ctrl+Y").closeWindow("D");
        overlay.inspect("D", box);
        user.type("payload", "8");
        assertThat(box.payload).isEqualTo(8.0);
        assertThat(java()).contains("8.0");
    }
}
