package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which differences between a class and its source make a method count as changed, and which do not. */
class MatchingTest {
    @TempDir
    Path folder;

    @Test
    void anyChangeInWhatAMethodDoesIsNoticed() throws Exception {
        // Each method is compiled with the text before the bar, and analysed with the text after it.
        List<String> bodies = List.of(
                "return «a - b|b - a» + N;",
                "return a «+|*» N;",
                "return a «<|<=» b ? N : b;",
                "return a < b ? «N : b|b : N»;",
                "int c = a, d = b; if (a > b) «c|d» = N; return c * d;",
                "int c = a, d = b; while (c < N) «c++|d++»; return c + d;",
                "for (; a < b; a += «2|3») b -= N; return b;",
                "«first|second» = N; return a;",
                "return Math.«min|max»(a, N);",
                "return (\"«x|y»\" + a).length() + N;",
                "return (\"«x|y»\" + a + \"«y|x»\").hashCode() + N;",
                "return new int[«a|b»][N].length;",
                "return new «int|long»[a].length + N;",
                "java.util.function.IntSupplier s = () -> a «+|-» b; return s.getAsInt() + N;",
                "try { return a / b; } catch («Arithmetic|Runtime»Exception e) { return N; }",
                "«try { a /= b;|a /= b; try {» b /= a; } catch (RuntimeException e) { return N; } return b;",
                "switch (a) { case «1|2»: return N; default: return b; }",
                "switch (Thread.State.values()[a]) { case «NEW|BLOCKED»: return N; default: return b; }",
                "«|first++;» return N;",
                "return «2|3» * N;");
        String template = IntStream.range(0, bodies.size())
                .mapToObj(i -> "static int m" + i + "(int a, int b) { " + bodies.get(i) + " }\n")
                .collect(Collectors.joining(
                        "",
                        "class Stale { static final int N = 7; static int first, second;\n",
                        "static int same() { return N; } }"));
        Pattern choice = Pattern.compile("«(.*?)\\|(.*?)»");
        GameProject project = new GameProject(folder)
                .with("Stale", choice.matcher(template).replaceAll("$1"))
                .compile();

        LoadedGame game =
                project.with("Stale", choice.matcher(template).replaceAll("$2")).start();

        assertThat(game.constant("Stale.N").apply("note")).isEqualTo("1 of " + (bodies.size() + 1) + " uses live");
    }

    @Test
    void classesFromEcjAreLiveAndMayHaveOtherComments() throws Exception {
        GameProject project = new GameProject(folder).with("Loops", """
                class Loops {
                    static final int COUNT = 3;
                    static final float SCALE = 0.5f;
                    static String run() {
                        float sum = 0;
                        for (int i = 0; i < COUNT; i++) {
                            try { sum += SCALE * 4 / i; } catch (ArithmeticException unused) { sum--; }
                            if (i == 0) sum = 1;
                        }
                        for (String word : java.util.List.of("a", "bc")) sum += word.length() * SCALE;
                        java.util.function.IntSupplier count = () -> COUNT;
                        switch (count.getAsInt()) { case 2: sum++; break; case 3: sum--; break; default: }
                        return "sum " + sum;
                    }
                }""").compileWithEcj();
        LoadedGame game = project.replace("Loops", "float sum = 0;", "// Added since.\n float  sum = 0;")
                .start();
        assertThat(game.call("Loops", "run")).isEqualTo("sum 4.5");

        game.constant("Loops.COUNT").accept(2);
        game.constant("Loops.SCALE").accept(2f);

        assertThat(game.call("Loops", "run")).isEqualTo("sum 16.0");
        assertThat(game.messages).isEmpty();
    }

    @Test
    void newerSyntaxAndEveryKindOfClassAreLive() throws Exception {
        GameProject project = new GameProject(folder).with("Kinds", """
                class Kinds {
                    interface Rules { int BASE = 1; default int bonus() { return BASE; } }
                    enum Size implements Rules { BIG(Rules.BASE) { int twice() { return 2 * BASE; } };
                        final int units; Size(int units) { this.units = units; } abstract int twice(); }
                    record Span(int length) { Span { length += Rules.BASE; } }
                    static String run() {
                        class Local { static final int OWN = Rules.BASE * 10; }
                        var kind = switch (Size.BIG) { case BIG -> { yield Rules.BASE; } };
                        short hitPoints = 100;
                        Object any = kind;
                        assert kind > Rules.BASE - 1;
                        try (var reader = new java.io.StringReader("")) {
                            return Size.BIG.units + " " + Size.BIG.twice() + " " + Size.BIG.bonus() + " " + new Span(0).length()
                                + " " + Local.OWN + " " + (any instanceof Integer i && i == Rules.BASE) + " " + hitPoints;
                        }
                    }
                }""").compile();
        LoadedGame game = project.start();

        game.constant("Kinds.Rules.BASE").accept(3);
        game.literal("= 100").accept((short) 250);

        assertThat(game.call("Kinds", "run")).isEqualTo("3 6 3 3 30 true 250");
        assertThat(game.constant("Kinds.Rules.BASE").apply("note")).isEqualTo("6 live, 2 read once");
    }
}
