package dev.tweakframe.imgui.dialogs;

import static dev.tweakframe.spec.Bindings.element;
import static dev.tweakframe.spec.Bindings.entry;
import static dev.tweakframe.spec.Bindings.member;
import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Apply;
import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Bindings;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Fields that are bound to the program's data. */
class ManagedDialogTest extends Driven {
    static class Actor {
        private int health = 10;

        int health() {
            return health;
        }
    }

    static final class Hero extends Actor {
        static int difficulty = 1;
        float speed = 1;
        float jump = 2;
    }

    private final Hero hero = new Hero();

    @Test
    void everyKindOfPlaceCanBeBound() {
        List<String> names = new ArrayList<>(List.of("a", "b"));
        double[] ratios = {1, 2};
        Map<String, Integer> scores = new HashMap<>(Map.of("x", 1));
        AtomicLong ticks = new AtomicLong();
        overlay.open(
                "D",
                Spec.of(
                        field("Inherited", hero, "health"),
                        field("Static", Hero.class, "difficulty"),
                        field("List", element(names, 1)),
                        field("Array", element(ratios, 1)),
                        field("Map", entry(scores, "x")),
                        field("Accessors", Bindings.ofLong(ticks::get, ticks::set)),
                        field("Unbound", 0)));
        user.type("Inherited", "11")
                .type("Static", "12")
                .type("List", "c")
                .type("Array", "2.5")
                .type("Map", "13")
                .type("Accessors", "14");
        assertThat(List.of(hero.health(), Hero.difficulty, names.get(1), ratios[1], scores.get("x"), ticks.get()))
                .containsExactly(11, 12, "c", 2.5, 13, 14L);
    }

    @Test
    void aFieldFollowsTheDataUnlessItIsBeingEdited() {
        overlay.open("D", Spec.of(field("Speed", hero, "speed"), field("Jump", hero, "jump")));
        user.click("Speed", 0).replace("42");
        hero.speed = 5;
        hero.jump = 6;
        assertThat(user.frame().sight().texts("D")).contains("42", "6.000").doesNotContain("5.000");
        user.press("Escape");
        assertThat(user.shown("Speed")).isEqualTo("5.000");

        user.hold(user.control("Jump", 0), 100, 0);
        String dragged = user.shown("Jump");
        hero.jump = 0;
        assertThat(user.shown("Jump")).isEqualTo(dragged).isEqualTo("7.000");
    }

    @Test
    void applyWritesOnlyWhatWasEdited() {
        overlay.open(
                "D",
                Spec.of(field("Speed", hero, "speed"), field("Jump", hero, "jump"))
                        .staged());
        user.enter("Speed", "3");
        hero.speed = 8;
        hero.jump = 9;
        assertThat(user.texts("D")).contains("3.000", "9.000");
        user.click("Apply");
        assertThat(List.of(hero.speed, hero.jump)).containsExactly(3f, 9f);
    }

    @Test
    void applyNeverWritesPastALimitThatItHasJustMoved() {
        overlay.open(
                "D",
                Spec.of(
                                field("Speed", hero, "speed").max(() -> hero.jump),
                                field("Jump", hero, "jump").min(() -> hero.speed))
                        .staged());
        user.enter("Speed", "1.8").enter("Jump", "1.2").click("Apply");
        assertThat(user.texts("Not applied: D")).singleElement().asString().startsWith("Jump: at least 1.");
        assertThat(hero.jump).isEqualTo(2);
    }

    @Test
    void theHandlerDecides() {
        List<Float> seen = new ArrayList<>();
        overlay.open("D", Spec.of(field("Speed", hero, "speed")).applyHandler(apply -> {
            seen.add(hero.speed);
            if (apply.changes().get(0).newValue().equals(3f)) {
                apply.change();
            }
            seen.add(hero.speed);
        }));
        user.type("Speed", "2");
        assertThat(user.shown("Speed")).isEqualTo("1.000");
        user.type("Speed", "3");
        assertThat(seen).containsExactly(1f, 1f, 1f, 3f);
    }

    @Test
    void changeAfterTheHandlerIsAnError() {
        AtomicReference<Apply> kept = new AtomicReference<>();
        overlay.open("D", Spec.of(field("Speed", hero, "speed")).applyHandler(kept::set));
        user.type("Speed", "2");
        assertThatThrownBy(kept.get()::change).hasMessageContaining("inside the apply handler");
        assertThat(hero.speed).isEqualTo(1);
    }

    @Test
    void rebindMovesFieldsAndDropsTheirPendingEdits() {
        Hero other = new Hero();
        other.speed = 7;
        Dialog dialog = overlay.open(
                "D", Spec.of(field("Speed", hero, "speed"), field("Own", 0)).staged());
        user.enter("Speed", "3").enter("Own", "4");
        dialog.rebind(hero, other);
        assertThat(user.texts("D")).contains("7.000", "4");
        user.enter("Speed", "5");
        dialog.rebind(other, other);
        assertThat(user.shown("Speed")).isEqualTo("7.000");
        user.type("Speed", "6");
        assertThat(List.of(hero.speed, other.speed)).containsExactly(1f, 6f);
        assertThatThrownBy(() -> dialog.rebind(other, new Actor()))
                .hasMessageContaining("Actor has no member \"speed\"");
    }

    @Test
    void anEditBegunBeforeARebindLandsOnNeitherObject() {
        Hero other = new Hero();
        Dialog dialog = overlay.open("D", Spec.of(field("Speed", hero, "speed")));
        user.click("Speed", 0).replace("9");
        dialog.rebind(hero, other);
        user.press("Enter");
        assertThat(List.of(hero.speed, other.speed)).containsExactly(1f, 1f);
        assertThat(user.texts("notices")).singleElement().asString().contains("the edit was dropped");
    }

    @Test
    void theProgramReachesAFieldByItsBinding() {
        Dialog dialog = overlay.open("D", Spec.of(field("Speed", hero, "speed")));
        dialog.set(member(hero, "speed"), 4);
        assertThat(dialog.get(Bindings.<Float>member(hero, "speed")))
                .isEqualTo(4f)
                .isEqualTo(hero.speed);
        assertThatThrownBy(() -> dialog.get(member(hero, "jump"))).hasMessageContaining("is bound to that place");
    }

    @Test
    void valuesThatNobodyEditedAreNeverWritten() {
        double[] values = {2.34574563, Double.NaN, Double.NEGATIVE_INFINITY, 99};
        List<Double> writes = new ArrayList<>();
        overlay.open(
                "D",
                Spec.of(IntStream.range(0, values.length)
                        .mapToObj(i -> field("V" + i, Bindings.ofDouble(() -> values[i], writes::add))
                                .range(0, 5)
                                .step(0.5)
                                .decimals(1))
                        .toList()));
        assertThat(user.texts("D")).contains("2.3", "NaN", "-Infinity", "99.0");
        for (int i = 0; i < values.length; i++) {
            user.click("V" + i, 0).press("Enter").click("V" + i, 0).press("Tab").clickScene();
        }
        assertThat(writes).isEmpty();
    }

    @Test
    void onlyVisibleRowsAreRead() {
        BitSet read = new BitSet();
        overlay.open(
                "D",
                Spec.of(IntStream.range(0, 5000)
                        .mapToObj(i -> field(
                                "F" + i,
                                Bindings.ofInt(
                                        () -> {
                                            read.set(i);
                                            return i;
                                        },
                                        null)))
                        .toList()));
        user.scroll("D", 500);
        read.clear();
        user.frame();
        assertThat(read.nextSetBit(0)).isEqualTo(1500);
        assertThat(read.cardinality()).isBetween(25, 31);
    }
}
