package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChoiceTest extends Driven {
    enum Mode {
        IDLE,
        FLEE {}
    }

    record Size(int width) {}

    private Dialog open(Field<?> field) {
        return overlay.open("D", Spec.of(field));
    }

    @Test
    void aCheckBoxFlips() {
        Dialog dialog = open(field("On", false));
        user.click("On");
        assertThat(dialog.get("On", boolean.class)).isTrue();
    }

    @Test
    void anEnumListsItsConstants() {
        Dialog dialog = open(field("C", Mode.FLEE));
        user.choose("C", "IDLE");
        assertThat(dialog.get("C")).isEqualTo(Mode.IDLE);
    }

    @Test
    void aDropDownHoldsTheOptionItself() {
        Size large = new Size(9);
        Dialog dialog = open(field("C", new Size(1)).options(new Size(1), large));
        user.click("C", 0).screenshot("drop-down");
        user.pick("Size[width=9]");
        assertThat(dialog.get("C")).isSameAs(large);
    }

    @Test
    void optionsMayBeOfMixedTypes() {
        Dialog dialog = open(field("C", 1).options(1, "two", 3.5));
        user.choose("C", "two");
        assertThat(dialog.get("C")).isEqualTo("two");
        user.choose("C", "3.5");
        assertThat(dialog.get("C")).isEqualTo(3.5);
    }

    @Test
    void aRadioGroupHoldsTheOptionOrItsIndexAsGiven() {
        Dialog dialog = overlay.open(
                "D",
                Spec.of(
                        field("Option", "a").options("a", "b").radio(),
                        field("Index", 0).options("c", "d").radio()));
        user.click("b").click("d");
        assertThat(List.of(dialog.get("Option"), dialog.get("Index"))).containsExactly("b", 1);
    }

    @Test
    void limitsBoundHowManyAreSelected() {
        Dialog dialog = open(
                field("C", List.of(true, false, false)).options("a", "b", "c").range(1, 2));
        assertThat(user.click("a").texts()).contains("select at least 1");
        assertThat(user.click("b").click("c").texts()).contains("select at most 2");
        assertThat(dialog.get("C")).isEqualTo(List.of(true, true, false));
    }

    @Test
    void anEnumSetOfItsOwnAndAnArrayOfOptions() {
        Dialog dialog = overlay.open(
                "D",
                Spec.of(
                        field("Modes", EnumSet.noneOf(Mode.class)),
                        field("Samples", 1).options(new int[] {1, 2, 4})));
        user.click("FLEE").choose("Samples", "4");
        assertThat(List.of(dialog.get("Modes"), dialog.get("Samples"))).containsExactly(Set.of(Mode.FLEE), 4);
    }

    @Test
    void optionsMayChange() {
        List<String> options = new ArrayList<>(List.of("a", "b"));
        Dialog dialog = open(field("C", "a").options(() -> options));
        user.frame();
        options.set(0, "c");
        assertThat(user.shown("C")).isEqualTo("a");
        user.choose("C", "c");
        assertThat(dialog.get("C")).isEqualTo("c");
    }

    @Test
    void tooManyOptionsAreAnErrorAndNotCut() {
        open(field("C", 0).options(IntStream.range(0, 10_001).boxed().toList()));
        assertThat(user.shown("C")).isEqualTo("it has more than 10000 options");
    }

    @Test
    void aLongListScrollsToTheSelection() {
        Dialog dialog =
                open(field("C", 700).options(IntStream.range(0, 1000).boxed().toList()));
        user.choose("C", "702");
        assertThat(dialog.get("C")).isEqualTo(702);
    }
}
