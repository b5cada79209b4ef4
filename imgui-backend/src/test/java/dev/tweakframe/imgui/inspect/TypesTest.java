package dev.tweakframe.imgui.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.imgui.testing.Driven;
import dev.tweakframe.spec.Spec;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector2i;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each type that an auto dialog knows, shown and edited. */
class TypesTest extends Driven {
    enum Mode {
        IDLE,
        FLEE
    }

    static final class Holder<T> {
        T value;

        Holder(T value) {
            this.value = value;
        }
    }

    static Stream<Arguments> typed() {
        return Stream.of(
                Arguments.of((byte) 1, "1", "-128", (byte) -128),
                Arguments.of((short) 1, "1", "0x7FFF", Short.MAX_VALUE),
                Arguments.of(1L, "1", "2", 2L),
                Arguments.of(1f, "1.000", "0.1", 0.1f),
                Arguments.of('a', "a", "é", 'é'),
                Arguments.of(
                        new BigDecimal("1.50"),
                        "1.50",
                        "0.1000000000000000000001",
                        new BigDecimal("0.1000000000000000000001")),
                Arguments.of(BigInteger.ONE, "1", "1e20", BigInteger.TEN.pow(20)),
                Arguments.of(Optional.of("a"), "a", "b", Optional.of("b")),
                Arguments.of(OptionalInt.empty(), "null", "3", OptionalInt.of(3)),
                Arguments.of(Locale.US, "en-US", "de_DE", Locale.GERMANY),
                Arguments.of(Path.of("a"), "a", "b/c", Path.of("b", "c")),
                Arguments.of(new UUID(0, 1), "00000000-0000-0000-0000-000000000001", "0-0-0-0-2", new UUID(0, 2)),
                Arguments.of(Duration.ofSeconds(90), "PT1M30S", "PT2S", Duration.ofSeconds(2)),
                Arguments.of(LocalDate.of(2009, 5, 1), "2009-05-01", "2020-02-29", LocalDate.of(2020, 2, 29)),
                Arguments.of(Instant.EPOCH, "1970-01-01T00:00:00Z", "1970-01-01T00:00:01Z", Instant.ofEpochSecond(1)),
                Arguments.of(new Vector2i(1, 2), "1 2", "5", new Vector2i(5, 2)),
                Arguments.of(new Vector3d(1, 2, 3), "1.000 2.000 3.000", "5", new Vector3d(5, 2, 3)));
    }

    @ParameterizedTest
    @MethodSource("typed")
    void aValueIsShownAndTypedInItsOwnType(Object first, String shown, String typed, Object edited) {
        Holder<Object> holder = new Holder<>(first);
        overlay.inspect("D", holder);
        assertThat(user.shown("value")).isEqualTo(shown);
        user.type("value", typed);
        assertThat(holder.value).isEqualTo(edited);
        assertThat(user.press("Ctrl+Z").shown("value")).isEqualTo(shown);
    }

    static final class Primitives {
        boolean flag;
        byte tiny;
        short small;
        char letter = 'a';
        long large;
        double precise;
        Integer boxed;
        Object nothing;
        final EnumSet<Mode> modes = EnumSet.noneOf(Mode.class);
        final AtomicInteger counter = new AtomicInteger();
        final AtomicReference<String> word = new AtomicReference<>("a");
    }

    @Test
    void primitivesNullsAndHolders() {
        Primitives p = new Primitives();
        overlay.inspect("D", p);
        assertThat(user.shown("nothing")).isEqualTo("null");
        user.click("flag")
                .type("tiny", "1")
                .type("small", "2")
                .type("letter", "z")
                .type("large", "3")
                .type("precise", "4")
                .type("boxed", "5")
                .click("FLEE")
                .type("counter", "6")
                .type("word", "b");
        assertThat(List.<Object>of(
                        p.flag,
                        p.tiny,
                        p.small,
                        p.letter,
                        p.large,
                        p.precise,
                        p.boxed,
                        p.modes,
                        p.counter.get(),
                        p.word.get()))
                .containsExactly(true, (byte) 1, (short) 2, 'z', 3L, 4.0, 5, Set.of(Mode.FLEE), 6, "b");
        assertThat(user.type("letter", "zz").texts()).contains("expected one character, not \"zz\"");
    }

    @Test
    void aPatternKeepsItsFlags() {
        Holder<Pattern> holder = new Holder<>(Pattern.compile("a", Pattern.CASE_INSENSITIVE));
        overlay.inspect("D", holder);
        user.type("value", "b");
        assertThat("B").matches(holder.value);
    }

    @Test
    void textThatDoesNotParseIsRefusedWithTheParsersReason() {
        overlay.inspect("D", new Holder<>(LocalDate.EPOCH));
        assertThat(user.type("value", "2021-02-30").texts())
                .anyMatch(text -> text.contains("is not a day of the calendar"));
        assertThat(user.type("value", "soon").texts()).anyMatch(text -> text.contains("\"soon\""));
    }

    static class Base {
        int id = 1;
    }

    @SuppressWarnings({"ClassCanBeStatic", "HidingField"})
    final class Derived extends Base {
        int id = 2;

        Object outer() {
            return TypesTest.this;
        }
    }

    @Test
    void shadowedNamesAreToldApartAndSyntheticOnesHidden() {
        Derived derived = new Derived();
        overlay.inspect("D", derived);
        assertThat(user.type("id (Base)", "5").texts("D")).containsExactly("id (Base)", "5", "id", "2");
        assertThat(((Base) derived).id).isEqualTo(5);
    }

    static final class Tunables {
        static float gravity = 1;
        int own;
    }

    @Test
    void staticsHaveAGroupAndAClassShowsOnlyThem() {
        overlay.inspect("Object", new Tunables());
        overlay.inspect("Class", Tunables.class);
        assertThat(user.texts("Object")).containsExactly("own", "0", "static");
        user.click("static").in("Object").type("gravity", "2");
        assertThat(user.texts("Class")).containsExactly("gravity", "2.000");
    }

    static final class Vectors {
        final Vector3f mutable = new Vector3f();
        Vector3fc view = new Vector3f();
    }

    @Test
    void aFinalVectorIsEditedInPlaceAndAViewIsNot() {
        Vectors vectors = new Vectors();
        overlay.inspect("D", vectors);
        user.type("mutable", 2, "3");
        assertThat(vectors.mutable.z).isEqualTo(3);
        assertThat(user.isEditable("view")).isFalse();
    }

    @Test
    void arraysOfAnyRank() {
        int[][] grid = {{1}, {2, 3}};
        overlay.inspect("D", new Holder<>(grid));
        user.click("value").click("[1]").click("value").click("value");
        user.click(user.sight().word("D", "3").area()).replace("9").press("Enter");
        assertThat(grid[1]).containsExactly(2, 9);
    }

    @Test
    void aBuffersPositionIsUntouched() {
        FloatBuffer buffer =
                ByteBuffer.allocateDirect(12).asFloatBuffer().put(1).put(2);
        overlay.inspect("D", buffer);
        user.type("[0]", "7");
        assertThat(List.of(buffer.get(0), buffer.position())).containsExactly(7f, 2);
        overlay.inspect("Read-only", buffer.asReadOnlyBuffer());
        assertThat(user.in("Read-only").isEditable("[0]")).isFalse();
    }

    record Range(int low, int high) {
        Range {
            if (low > high) {
                throw new IllegalArgumentException("low is above high");
            }
        }
    }

    record Weapon(String name, Range damage) {}

    @Test
    void aRecordIsEditedByCopyAndItsConstructorValidates() {
        Holder<Weapon> holder = new Holder<>(new Weapon("Axe", new Range(1, 5)));
        overlay.inspect("D", holder);
        user.click("value").click("damage").type("high", "8").drag("low", 8);
        assertThat(holder.value).isEqualTo(new Weapon("Axe", new Range(3, 8)));
        assertThat(user.type("low", "9").texts()).contains("low is above high");
        user.press("Ctrl+Z").press("Ctrl+Z");
        assertThat(holder.value).isEqualTo(new Weapon("Axe", new Range(1, 5)));
    }

    @Test
    void twoStagedEditsOfOneRecordBothLand() {
        List<Range> ranges = new ArrayList<>(List.of(new Range(1, 5)));
        overlay.open("D", Spec.inspect(ranges).staged());
        user.click("[0]").enter("low", "2").enter("high", "6").click("Apply");
        assertThat(ranges).containsExactly(new Range(2, 6));
    }

    @Test
    void stagedEditsOfOneRecordAreJudgedTogether() {
        Holder<Range> holder = new Holder<>(new Range(1, 5));
        overlay.open("D", Spec.inspect(holder).staged());
        user.click("value").enter("low", "4").enter("high", "3").click("Apply");
        assertThat(user.windows()).contains("Not applied: D");
        assertThat(holder.value).isEqualTo(new Range(1, 5));
        user.enter("low", "7").enter("high", "9").click("Apply");
        assertThat(holder.value).isEqualTo(new Range(7, 9));
        user.press("Ctrl+Z");
        assertThat(holder.value).isEqualTo(new Range(1, 5));
    }

    @Test
    void aClosedObjectSaysHowToOpenIt() {
        overlay.inspect("D", new Holder<>(new Random()));
        assertThat(user.shown("value")).isEqualTo("Random (closed)");
        assertThat(user.tooltip("Random")).contains("--add-opens java.base/java.util=ALL-UNNAMED");
    }

    @Test
    void aWatchSaysWhenItsPlaceNoLongerHoldsANumber() {
        Holder<Object> holder = new Holder<>(1);
        overlay.inspect("D", holder);
        user.context("value", "Watch");
        holder.value = "text";
        assertThat(user.texts("Error").get(0)).endsWith("it no longer holds a number");
        assertThat(takeLog()).hasSize(1);
    }

    @Test
    void aRowChangesItsControlWithItsValuesType() {
        Holder<Object> holder = new Holder<>(1);
        overlay.inspect("D", holder);
        for (Object value : List.of("text", Mode.FLEE, 2)) {
            holder.value = value;
            assertThat(user.shown("value")).isEqualTo(value.toString());
        }
    }
}
