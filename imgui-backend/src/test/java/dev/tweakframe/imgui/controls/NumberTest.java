package dev.tweakframe.imgui.controls;

import static dev.tweakframe.spec.Fields.field;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.Dialog;
import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Field;
import dev.tweakframe.spec.Spec;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberTest extends Driven {
    private Dialog open(Field<?> field) {
        return overlay.open("D", Spec.of(field));
    }

    @Test
    void aWholeNumberStepsDragsAndIsTyped() {
        Dialog dialog = open(field("N", 5).min(4));
        user.click("N", 2).click("N", 2).click("N", 1);
        assertThat(dialog.get("N")).isEqualTo(6);
        user.drag("N", 40);
        assertThat(dialog.get("N")).isEqualTo(16);
        user.drag("N", -100).click("N", 1);
        assertThat(dialog.get("N")).isEqualTo(4);
        assertThat(user.type("N", "4.5").texts()).contains("must be a whole number");
        assertThat(user.type("N", "3000000000").texts()).contains("at most 2147483647");
    }

    @Test
    void withBothLimitsItIsASliderThatStopsAtThem() {
        Dialog dialog = open(field("N", 2f).range(1.3, 3.4));
        user.drag("N", 500);
        assertThat(dialog.get("N")).isEqualTo(3.4f);
        user.drag("N", -500);
        assertThat(dialog.get("N")).isEqualTo(1.3f);
        user.drag("N", user.control("N", 0).width() / 2);
        assertThat(dialog.get("N")).isEqualTo(2.35f);
    }

    @Test
    void aLongKeepsAllItsBits() {
        Dialog dialog = open(field("N", Long.MAX_VALUE - 2));
        user.click("N", 2);
        assertThat(user.shown("N")).isEqualTo("9223372036854775806");
        user.click("N", 2).click("N", 2);
        assertThat(dialog.get("N")).isEqualTo(Long.MAX_VALUE);
        user.type("N", "9007199254740993");
        assertThat(dialog.get("N")).isEqualTo(9007199254740993L);
    }

    @Test
    void decimalsChangeOnlyWhatIsShown() {
        Dialog dialog = open(field("N", 0.1 + 0.2).decimals(1));
        assertThat(user.shown("N")).isEqualTo("0.3");
        assertThat(user.click("N", 0).shown("N")).isEqualTo("0.30000000000000004");
        user.replace("1.23456789012345").press("Enter");
        assertThat(dialog.get("N")).isEqualTo(1.23456789012345);
    }

    @Test
    void stepsCountFromTheMinimum() {
        List<Double> seen = new ArrayList<>();
        open(field("N", 0.3).range(0.3, 2).step(0.5).unit("kg").onApply(change -> seen.add(change.newValue())));
        user.drag("N", 260);
        assertThat(seen).containsExactly(0.8, 1.3, 1.8);
        assertThat(user.type("N", "1 kg").shown("N")).isEqualTo("1.000 kg");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,5|0.5", "' .5 '|0.5", "+5|5", "1e-3|0.001", "2.5f|2.5", "1_000|1000", "0xFF|255"})
    void typedNumbersMeanWhatAProgrammerExpects(String typed, double value) {
        Dialog dialog = open(field("N", 0.0));
        user.type("N", typed);
        assertThat(dialog.get("N")).isEqualTo(value);
    }

    @Test
    void anAmbiguousNumberIsRefused() {
        open(field("N", 0.0));
        assertThat(user.type("N", "1,000").texts()).contains("0.000", "1,000 is ambiguous: write 1000 or 1.000");
    }

    @Test
    void aLogarithmicSliderGivesEachDecadeTheSameRoom() {
        Dialog dialog = open(field("N", 1.0).range(1, 10_000).logarithmic());
        user.drag("N", user.control("N", 0).width() / 2);
        assertThat(dialog.get("N", Double.class)).isCloseTo(100, within(5.0));
    }

    @Test
    void anAngleIsShownAndTypedInDegrees() {
        Dialog dialog = open(field("N", Math.PI / 4).angle().max(Math.PI));
        assertThat(user.shown("N")).isEqualTo("45.0 °");
        user.type("N", "90");
        assertThat(dialog.get("N")).isEqualTo(Math.PI / 2);
        assertThat(user.type("N", "181").texts()).contains("at most 180°");
    }

    @Test
    void limitsMayChange() {
        double[] ceiling = {5};
        Dialog dialog = open(field("N", 1.0).range(() -> 0, () -> ceiling[0]));
        assertThat(user.type("N", "7").texts()).contains("at most 5");
        ceiling[0] = 8;
        user.drag("N", 500);
        assertThat(dialog.get("N")).isEqualTo(8.0);
        ceiling[0] = 2;
        assertThat(user.shown("N")).isEqualTo("8.000");
    }

    @Test
    void notANumberIsOutsideAnyLimit() {
        open(field("N", 1.0).min(0));
        assertThat(user.type("N", "NaN").texts()).contains("1.000", "at least 0");
    }

    @Test
    void metersAndReadOnlyValuesTakeNoInput() {
        Dialog dialog = overlay.open(
                "D", Spec.of(field("Meter", 0.5).meter(), field("Fixed", 3).readOnly()));
        for (String shown : List.of("0.500", "3")) {
            user.frames(2)
                    .drag(user.sight().word("D", shown).area(), 0, 0)
                    .write("1")
                    .press("Enter");
        }
        assertThat(List.of(dialog.get("Meter"), dialog.get("Fixed"))).containsExactly(0.5, 3);
        assertThat(user.sight().controls())
                .allMatch(area -> area.y() < user.sight().window("D").y());
    }
}
