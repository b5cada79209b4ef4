package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.agent.constant.write.FileChange;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Write to source puts into a file, and the files that it refuses. */
class WriteToSourceTest {
    @TempDir
    Path folder;

    private GameProject project;

    @BeforeEach
    void makeProject() {
        project = new GameProject(folder);
    }

    @Test
    void aNumberKeepsTheStyleOfItsLiteral() throws Exception {
        record Case(String type, String before, Object value, String after) {}
        List<Case> cases = List.of(
                new Case("float", "20f", 12.5f, "12.5f"),
                new Case("float", "20F", 25f, "25F"),
                new Case("float", "120.0f", 90f, "90.0f"),
                new Case("float", "30.f", 25f, "25.f"),
                new Case("float", ".5f", 0.1f, ".1f"),
                new Case("float", "11", 14f, "14"),
                new Case("float", "11", 12.5f, "12.5f"),
                new Case("float", "11", -0f, "-0f"),
                new Case("float", "11", 3e20f, "3e20f"),
                new Case("float", "1E-3f", 0.025f, "2.5E-2f"),
                new Case("float", "0x1p3f", 12f, "0x1.8p3f"),
                new Case("float", "(2f)", -1f, "(-1f)"),
                new Case("double", "0.5", 2.0, "2.0"),
                new Case("double", "2d", 0.1, "0.1d"),
                new Case("double", "0.5f", 0.25, "0.25f"),
                new Case("double", "0.5f", 0.1, "0.1"),
                new Case("double", "1_000.5", 12345.25, "12_345.25"),
                new Case("double", "1 / 60.0", 0.02, "0.02"),
                new Case("int", "1_000", 2_500_000, "2_500_000"),
                new Case("int", "-5", Integer.MIN_VALUE, "-2147483648"),
                new Case("int", "0x00FF", 171, "0x00AB"),
                new Case("int", "0xff_00", 0xFF336699, "0xff_33_66_99"),
                new Case("int", "-0x10", -32, "-0x20"),
                new Case("int", "0b0101", 3, "0b0011"),
                new Case("int", "0755", 8, "010"),
                new Case("int", "0", 8, "8"),
                new Case("int", "1 << 4", 20, "20"),
                new Case("long", "5", 5_000_000_000L, "5000000000L"),
                new Case("long", "0xFF", 0xFFFFFFFFL, "0xFFFFFFFFL"),
                new Case("long", "0xFFL", -1L, "0xFFFFFFFFFFFFFFFFL"),
                new Case("byte", "0x7F", (byte) -1, "-0x01"),
                new Case("boolean", "false", true, "true"));
        Function<Function<Case, String>, String> source = number -> IntStream.range(0, cases.size())
                .mapToObj(i ->
                        "static final " + cases.get(i).type + " C" + i + " = " + number.apply(cases.get(i)) + ";\n")
                .collect(Collectors.joining("", "class Rules {\n", "}"));
        LoadedGame game =
                project.with("Rules", source.apply(Case::before)).compile().start();
        for (int i = 0; i < cases.size(); i++) {
            game.constant("Rules.C" + i).accept(cases.get(i).value);
        }

        game.writeToSource();

        assertThat(project.text("Rules")).isEqualTo(source.apply(Case::after));
        LoadedGame again = project.compile().start();
        for (int i = 0; i < cases.size(); i++) {
            assertThat(again.constant("Rules.C" + i).get()).isEqualTo(cases.get(i).value);
        }
    }

    @Test
    void aSignNeverMergesWithTheCodeBeforeIt() throws Exception {
        LoadedGame game = project.with("Signs", """
                class Signs {
                    static int a() { return-5; }
                    static float b() { float x = a(); return x-5f + (Float) 6f + 1/60.0f; }
                }""").compile().start();
        game.literal("return-5").accept(4);
        game.literal("x-5f").accept(-3f);
        game.literal(") 6f").accept(-6f);
        game.literal("+ 1").accept(1.5f);
        game.literal("60.0f").accept(30f);

        game.writeToSource();

        assertThat(project.text("Signs")).contains("return 4;", "return x-(-3f) + (Float) (-6f) + 1.5f/30.0f;");
        Object live = game.call("Signs", "b");
        assertThat(project.compile().callUnchanged("Signs", "b"))
                .isEqualTo(live)
                .isEqualTo(1.05f);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "windows-1252, false", "UTF-16LE, true"})
    void onlyTheNumberChangesInAnyEncoding(Charset charset, boolean byteOrderMark) throws Exception {
        String text = "package game;\r\n// Größe ± €\r\nclass Rules {\n\tstatic final float G = /* é */ 20f;\r}";
        String mark = byteOrderMark ? "\uFEFF" : "";
        project.with("Rules", text.getBytes(StandardCharsets.UTF_8)).compile();
        LoadedGame game = project.with("Rules", (mark + text).getBytes(charset)).start();
        game.constant("Rules.G").accept(12.5f);

        assertThat(game.writer.plan().get(0).lines())
                .containsExactly(new FileChange.ChangedLine(
                        4, "\tstatic final float G = /* é */ 20f;", "\tstatic final float G = /* é */ 12.5f;"));
        game.writeToSource();

        assertThat(project.file("Rules")).hasBinaryContent((mark + text.replace("20f", "12.5f")).getBytes(charset));
    }

    @Test
    void theConstantsStayLiveAndCanBeWrittenAgain() throws Exception {
        String source = """
                class Rules {
                    static final int A = 0x1, B = A
                            * 3, C = B + 1;
                    static String get() { return A + " " + B + " " + C + " " + 7; }
                }""";
        LoadedGame game = project.with("Rules", source).compile().start();
        game.constant("Rules.A").accept(1000);
        game.writeToSource();
        assertThat(game.writer.plan()).isEmpty();

        game.literal("* 3").accept(4);
        game.constant("Rules.B").accept(9);
        game.literal("+ 7").accept(8);
        game.writeToSource();
        game.constant("Rules.A").accept(1);
        game.writeToSource();

        assertThat(project.text("Rules")).contains("A = 0x1, B = 9, C = B + 1;", "+ 8;");
        assertThat((String) game.literal("* 3").apply("lock")).contains("has replaced the expression");
        assertThat(game.call("Rules", "get")).isEqualTo("1 9 10 8");
        assertThat(project.compile().callUnchanged("Rules", "get")).isEqualTo("1 9 10 8");
    }

    @Test
    void aFileThatHasChangedIsRefused() throws Exception {
        LoadedGame game = project.with("Rules", "class Rules { static final int A = 1; }")
                .compile()
                .start();
        game.constant("Rules.A").accept(2);
        FileChange shown = game.writer.plan().get(0);
        FileTime time = Files.getLastModifiedTime(project.file("Rules"));
        project.replace("Rules", "A = 1", "B = 1");
        Files.setLastModifiedTime(project.file("Rules"), time);

        assertThatThrownBy(() -> game.writer.write(shown)).hasMessageContaining("changed since it was read");

        assertThat(game.writer.plan().get(0).refusal()).contains("changed since it was read");
        assertThat(project.text("Rules")).isEqualTo("class Rules { static final int B = 1; }");
        assertThat(project.file("Rules").getParent()).isDirectoryNotContaining("glob:**.tmp");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS) // links need a privilege
    void aFileOutsideTheSourceFoldersIsRefused() throws Exception {
        project.with("Rules", "class Rules { static final int A = 1; }").compile();
        Path outside = Files.move(project.file("Rules"), folder.resolve("Rules.java"));
        Files.createSymbolicLink(project.file("Rules"), outside);
        LoadedGame game = project.start();
        game.constant("Rules.A").accept(2);

        assertThatThrownBy(game::writeToSource).hasMessageContaining("outside the source folders");

        assertThat(outside).content().contains("A = 1");
    }
}
