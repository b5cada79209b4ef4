package dev.tweakframe.imgui.tuning;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.internal.widget.Probe;
import dev.tweakframe.imgui.internal.widget.Theme;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Fields;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class UndoTest extends Driven {
    static final class Hero {
        float speed = 1;
        int lives = 3;
    }

    private final Hero hero = new Hero();

    @Test
    void undoAndRedoGoAcrossDialogsOfAllKinds() {
        Dialog control = overlay.open("Control", Spec.of(field("Count", 1)));
        overlay.open("Managed", Spec.of(field("Speed", hero, "speed")));
        overlay.inspect("Auto", hero);
        Supplier<String> state = () -> control.get("Count") + " " + hero.speed + " " + hero.lives;
        user.type("Count", "2").drag("Speed", 100).type("lives", "4");
        List<String> states = new ArrayList<>();
        for (String key : List.of("Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+Shift+Z")) {
            user.press(key);
            states.add(state.get());
        }
        assertThat(states).containsExactly("2 2.0 3", "2 1.0 3", "1 1.0 3", "1 1.0 3", "2 1.0 3", "2 2.0 3");
    }

    @Test
    void oneApplyIsOneStepAndTheSimulationMakesNone() {
        overlay.open("D", Spec.inspect(hero).staged());
        user.enter("speed", "2").enter("lives", "9").click("Apply");
        hero.lives = 5;
        user.menu("Tools", "History");
        assertThat(user.texts("History")).containsExactly("Start", "Apply in D (2 values)");
        user.click("Start");
        assertThat(List.of(hero.speed, hero.lives)).containsExactly(1f, 3);
    }

    @Test
    void aNewEditDropsWhatCouldBeRedone() {
        overlay.inspect("D", hero);
        user.menu("Tools", "History")
                .type("lives", "4")
                .type("lives", "5")
                .press("Ctrl+Z")
                .screenshot("history");
        user.type("lives", "6").press("Ctrl+Y");
        assertThat(user.texts("History")).containsExactly("Start", "D › lives: 3 to 4", "D › lives: 4 to 6");
    }

    @Test
    void undoRunsCallbacksAndRestoresAValueThatWasOutOfRange() {
        List<Float> applied = new ArrayList<>();
        hero.speed = 50;
        overlay.open(
                "D",
                Spec.of(Fields.<Float>field("Speed", hero, "speed")
                        .max(10)
                        .onApply(change -> applied.add(change.newValue()))));
        user.type("Speed", "5").press("Ctrl+Z");
        assertThat(applied).containsExactly(5f, 50f);
    }

    @Test
    void undoRestoresWhatAValidatorWouldRefuse() {
        Dialog dialog = overlay.open(
                "D",
                Spec.of(field("Name", "")
                        .validate(change -> change.newValue().isEmpty() ? "blank" : null)
                        .validate(change -> change.newValue().length() > 1 ? "long" : null)));
        assertThat(user.type("Name", "ab").texts()).contains("long");
        assertThat(user.type("Name", "a").type("Name", "").texts()).contains("blank");
        user.press("Ctrl+Z");
        assertThat(dialog.get("Name")).isEqualTo("");
    }

    @Test
    void theHistoryIsBounded() {
        overlay.inspect("D", hero);
        Probe.Area plus = user.control("lives", 2);
        for (int i = 0; i < 205; i++) {
            user.click(plus);
        }
        user.menu("Tools", "History").scroll("History", -100).click("Oldest edit that is kept");
        assertThat(hero.lives).isEqualTo(3 + 5);
    }

    @Test
    void aTweakIsMarkedAndCanBeReset() {
        overlay.inspect("D", hero);
        user.type("speed", "2").type("speed", "3").type("lives", "4");
        assertThat(user.colorOf("speed")).isEqualTo(Theme.TEXT);
        user.context("speed", "Reset");
        assertThat(user.colorOf("speed")).isEqualTo(Theme.LABEL);
        assertThat(List.of(hero.speed, hero.lives)).containsExactly(1f, 4);
        user.press("Ctrl+Z");
        assertThat(hero.speed).isEqualTo(3);
        user.context("speed", "Reset dialog");
        assertThat(List.of(hero.speed, hero.lives)).containsExactly(1f, 3);
    }

    @Test
    void aRowCopiesAndPastes() {
        Vector3f[] points = {new Vector3f(1, 0.1f, -3), new Vector3f()};
        overlay.inspect("D", Map.of("points", points));
        user.click("points").context("[0]", "Copy").context("[1]", "Paste");
        assertThat(points[1]).isEqualTo(points[0]);
        assertThat(user.context("[1]", "Copy path").clipboard()).isEqualTo("[\"points\"][1]");
        assertThat(user.clipboard("1, 2").context("[1]", "Paste").texts())
                .contains("expected a list of 3 numbers, not of 2");
    }
}
