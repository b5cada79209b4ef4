package dev.tweakframe.model;

import static dev.tweakframe.spec.Bindings.element;
import static dev.tweakframe.spec.Fields.button;
import static dev.tweakframe.spec.Fields.field;
import static dev.tweakframe.spec.Fields.group;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.Dialog;
import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.preset.LoadReport;
import dev.tweakframe.spec.Spec;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Saving and loading, as the program asks for it. */
class PresetTest extends ModelTestBase {
    private final Everything world = new Everything();

    @Test
    void aPresetHoldsTheTweaksInAStableOrder() {
        inspect("World", world);
        open("Login", Spec.of(field("Password", "a").masked(), field("Port", 1)));
        type("speed", "4.5");
        typePart("gravity", 1, "-9.8");
        type("seed", "9223372036854775807");
        type("mass", "NaN");
        type("Password", "b");
        type("Port", "2");
        workspace.presets().save(file);
        assertThat(file).hasContent("""
                {
                  "format": 1,
                  "values": {
                    "Login": {
                      "Port": 2
                    },
                    "World": {
                      "gravity.y": -9.8,
                      "mass": "NaN",
                      "seed": 9223372036854775807,
                      "speed": 4.5
                    }
                  }
                }""");
    }

    /** The file stays as it is for good: every later release must load all of it. */
    @Test
    void formatOneLoadsWhole() {
        inspect("World", world);
        Dialog dialog = open(
                "Spec",
                Spec.of(group(
                        "A.b",
                        field("", 0),
                        field("Size", 0).options("S", "M"),
                        field("Tint", 0).color(),
                        field("Lean", 0.0).angle())));
        assertThat(workspace.presets().load(Path.of("src/test/resources/format-1.json")))
                .hasToString("17 applied");
        assertThat(List.<Object>of(
                        world.speed,
                        world.mass,
                        world.seed,
                        world.name,
                        world.alive,
                        world.wait,
                        world.gravity,
                        world.turn.y,
                        world.basis.m01(),
                        world.modes,
                        world.enemies.get(1).mode,
                        world.enemies.get(1).damage,
                        world.scores.values().iterator().next()))
                .containsExactly(
                        Float.NEGATIVE_INFINITY,
                        1e-300,
                        Long.MAX_VALUE,
                        "é\n\uD83D",
                        true,
                        Duration.ofSeconds(2),
                        new Vector2f(0, -9.8f),
                        1.0,
                        3f,
                        Set.of(Everything.Mode.FLEE),
                        Everything.Mode.FLEE,
                        new Everything.Range(1, 9),
                        7);
        assertThat(Stream.of("", "Size", "Tint", "Lean").map(dialog::get)).containsExactly(5, 1, 0x010203, 1.5);
    }

    @Test
    void aLoadIsOneUndoEntry() throws IOException {
        inspect("World", world);
        load("\"World\": {\"speed\": 4.5, \"enemies[1].mode\": \"FLEE\"}");
        assertThat(List.of(world.speed, world.enemies.get(1).mode)).containsExactly(4.5f, Everything.Mode.FLEE);
        assertThat(takeNotices()).containsExactly("tweaks.json: 2 applied");
        undo();
        assertThat(world.state()).isEqualTo(new Everything().state());
    }

    @Test
    void valuesWaitForTheirDialog() throws IOException {
        assertThat(load("\"World\": {\"speed\": 4.5}").entries())
                .extracting(LoadReport.Entry::status)
                .containsExactly(LoadReport.Status.WAITING);
        inspect("World", world);
        assertThat(world.speed).isEqualTo(4.5f);
    }

    @Test
    void whatCannotBeAppliedIsReportedAndKept() throws IOException {
        int[] presses = {0};
        open(
                "D",
                Spec.of(
                        field("Fine", 1),
                        field("Mass", 1.0).max(3),
                        field("On", false),
                        field("Fixed", 1).readOnly(),
                        field("Off", 1).enabledWhen(() -> false),
                        button("Go", () -> presses[0]++)));
        LoadReport report = load(
                "\"D\": {\"Fine\": 2, \"Mass\": 9, \"On\": [1], \"Fixed\": 2, \"Off\": 2, \"Go\": true, \"Old\": {\"class\": \"java.lang.Thread\"}}");
        assertThat(report).hasToString("""
                1 applied, 6 skipped:
                D / Mass: at most 3
                D / On: expected true or false, not a list
                D / Fixed: it is read-only
                D / Off: it is disabled
                D / Go: unknown path
                D / Old: unknown path""");
        assertThat(boxTexts()).contains(report.toString());
        assertThat(presses[0]).isZero();

        type("Mass", "2");
        workspace.presets().save(file);
        assertThat(file)
                .content()
                .contains("\"Old\": {\"class\": \"java.lang.Thread\"}", "\"On\": [1]", "\"Fine\": 2", "\"Mass\": 2");
    }

    static final class Guarded {
        int _hidden;

        @Tweak(hidden = true)
        int annotated;

        int x;
        int xMaxValue = 5;
        final List<Integer> frozen = List.of(0);
        final Class<?> type = Integer.class;
    }

    @Test
    void aPresetReachesOnlyWhatAUserCouldEdit() throws IOException {
        inspect("D", new Guarded());
        LoadReport report = load(
                "\"D\": {\"_hidden\": 1, \"annotated\": 1, \"xMaxValue\": 9, \"x\": 9, \"frozen[0]\": 1, \"frozen\": [1], \"type\": \"java.lang.Long\", \"type.MAX_VALUE\": 1}");
        assertThat(report.entries()).hasSize(8).allMatch(entry -> entry.status() == LoadReport.Status.SKIPPED);
    }

    @Test
    void oneValueMayMakeAnotherValid() throws IOException {
        int[] values = {1, 5};
        open(
                "D",
                Spec.of(
                        field("A", element(values, 0)).range(() -> 0, () -> values[1]),
                        field("B", element(values, 1))));
        assertThat(load("\"D\": {\"A\": 8, \"B\": 9}").isClean()).isTrue();
        assertThat(values).containsExactly(8, 9);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
    void filesAsPeopleSaveThemLoadLikeCleanOnes(String encoding) throws IOException {
        inspect("World", world);
        String text = """
                // tuned
                {"format": 1, "values": {"World": {
                  "speed": 5, "tiny": 5.0, /* quoted */ "mass": "2.5", "name": "Größe",
                  "enemies[1].mode": "flee", "gravity": [1, 2,],
                },},}
                """.replace("\n", "\r\n");
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(workspace.presets().load(Files.writeString(file, mark + text, Charset.forName(encoding))))
                    .hasToString("6 applied");
        }
        assertThat(List.of(world.speed, world.tiny, world.mass, world.name, world.enemies.get(1).mode, world.gravity))
                .containsExactly(5f, (byte) 5, 2.5, "Größe", Everything.Mode.FLEE, new Vector2f(1, 2));
    }

    static Stream<Arguments> refused() {
        String start = "{\"format\": 1, \"values\": {\"World\": {\"speed\": 2,\n";
        return Stream.of(
                Arguments.of(start + "\"speed\": 3}}}", "line 2, column 1: duplicate key \"speed\""),
                Arguments.of(start + "\"name\": \"é\"}}}", "line 2, column 10: the byte 0xE9 is not valid UTF-8"),
                Arguments.of(start + "\"mass\" 3}}}", "line 2, column 8: Unexpected character"),
                Arguments.of(start, "line 2, column 1: Unexpected end-of-input"),
                Arguments.of(start + "\"x\": " + "[".repeat(1000), "nested more than 64 deep"),
                Arguments.of(start + " ".repeat(17 << 20) + "}}}", "it is larger than 16 MB"),
                Arguments.of("{\"format\": 2, \"values\": {}}", "format 2, from a newer Tweakframe"),
                Arguments.of("", "the file is empty"),
                Arguments.of("[]", "it must be an object"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource("refused")
    void aBadFileIsRefusedAndChangesNothing(String text, String cause) throws IOException {
        inspect("World", world);
        LoadReport report = workspace.presets().load(Files.writeString(file, text, StandardCharsets.ISO_8859_1));
        assertThat(report.refusal().orElseThrow()).startsWith(file + ": ").contains(cause);
        assertThat(boxTexts().get(0)).contains(cause);
        assertThat(world.speed).isEqualTo(1);
    }

    @Test
    void aMissingFileIsReportedAndAnUnwritableOneThrows() throws IOException {
        assertThat(workspace.presets().load(file).refusal()).contains(file + ": no such file or folder");
        Path under = Files.writeString(file, "").resolve("x.json");
        assertThatThrownBy(() -> workspace.presets().save(under))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("not a folder");
    }
}
