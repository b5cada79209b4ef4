package dev.tweakframe.spec;

import static dev.tweakframe.spec.Bindings.element;
import static dev.tweakframe.spec.Bindings.entry;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static dev.tweakframe.spec.Fields.row;
import static dev.tweakframe.spec.Fields.tabs;
import static dev.tweakframe.spec.Fields.text;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A malformed list throws where it is built, and names the field and the cause. */
class MalformedSpecTest {
    static final class Hero {
        float speed;
    }

    private static Arguments bad(String message, Supplier<Field<?>> field) {
        return Arguments.of(message, field);
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                bad(
                        "Field \"A\": its group has another field with this label",
                        () -> group("G", field("A", 1), field("A", 2))),
                bad("Field \"A\": min 3 is above max 2", () -> field("A", 1).range(3, 2)),
                bad("Field \"A\": min 3.4 is above max 1.3", () -> row("A", 2.0, null, 1.3, 3.4)),
                bad("Field \"A\": NaN is not a limit", () -> field("A", 1).min(Double.NaN)),
                bad(
                        "Field \"A\": a whole number cannot move in steps of 0.5",
                        () -> field("A", 1).step(0.5)),
                bad(
                        "Field \"A\": no whole number lies from 0.5 to 0.7",
                        () -> field("A", 1).range(0.5, 0.7)),
                bad("Field \"A\": step 0 is not above 0", () -> field("A", 1).step(0)),
                bad("Field \"A\": it has no options", () -> field("A", "x").options(List.of())),
                bad("Field \"A\": it has no options", () -> field("A", "x").radio()),
                bad(
                        "Field \"A\": 1 flag for 2 options",
                        () -> field("A", new boolean[1]).options("x", "y")),
                bad(
                        "Field \"A\": a String does not take min",
                        () -> field("A", "x").min(1)),
                bad(
                        "Field \"A\": a logarithmic slider needs a range",
                        () -> field("A", 1.0).logarithmic()),
                bad("Field \"A\": \"rde\" is not a colour", () -> text("A").tint("rde")),
                bad("Field \"A\": each tab must be a group", () -> tabs(field("A", 1))),
                bad(
                        "Field \"A\": Hero has no member \"sped\". Nearest: \"speed\"",
                        () -> field("A", new Hero(), "sped")),
                bad("Hero.speed is not static", () -> field("A", Hero.class, "speed")),
                bad("--add-opens java.base/java.util=ALL-UNNAMED", () -> field("A", new Random(), "seed")),
                bad("There is no index 2 among 2 elements", () -> field("A", element(new int[2], 2))),
                bad("The map has no key \"b\"", () -> field("A", entry(Map.of("a", 1), "b"))),
                bad("Row \"A\": max must be a Number", () -> row("A", 1, null, "ten")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("malformed")
    void throwsAtOnce(String message, Supplier<Field<?>> field) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spec.of(field.get()))
                .withMessageContaining(message);
    }
}
