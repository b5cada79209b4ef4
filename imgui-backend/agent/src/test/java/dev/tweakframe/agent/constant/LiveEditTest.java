package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tweakframe.agent.constant.live.ConstantFacade;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an edit reaches, what it leaves alone, and what the row says about that. */
class LiveEditTest {
    private GameProject project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new GameProject(folder);
    }

    @Test
    void anEditReachesEveryUseAndNoEqualNumber() throws Exception {
        LoadedGame game = project.with("Rules", """
                class Rules {
                    static final float GRAVITY = 20f, TERMINAL = GRAVITY * 3;
                    static final int STRIDE = 1;
                    static final boolean DEBUG = false;
                    final int lives = 3;
                }""").with("Drop", """
                import static game.Rules.GRAVITY;
                class Drop {
                    static String step() {
                        int i = 0;
                        i += Rules.STRIDE;
                        i++;
                        final float half = GRAVITY / 2;
                        String text = GRAVITY + " " + 20f + " " + Rules.TERMINAL + " " + half + " " + i + " " + new Rules().lives;
                        if (GRAVITY > 25) text += " heavy";
                        if (Rules.DEBUG) text += ((java.util.function.Supplier<String>) () -> " debug" + Rules.STRIDE).get();
                        return text;
                    }
                    static boolean interned() { String text = "g=" + GRAVITY; return text == "g=20.0"; }
                }""").compile().start();
        assertThat(game.call("Drop", "step")).isEqualTo("20.0 20.0 60.0 10.0 2 3");
        assertThat(game.call("Drop", "interned")).isEqualTo(true);

        game.constant("Rules.GRAVITY").accept(30f);
        game.constant("Rules.STRIDE").accept(1000);
        game.constant("Rules.DEBUG").accept(true);
        game.constant("Rules.lives").accept(9);

        assertThat(game.call("Drop", "step")).isEqualTo("30.0 20.0 90.0 15.0 1001 9 heavy debug1000");
        assertThat(game.constant("Rules.GRAVITY").apply("note")).isEqualTo("5 uses live");
        assertThat(game.messages).isEmpty();
    }

    @Test
    void aRowNamesEachUseThatIsNotLive() throws Exception {
        project.with("Bob", """
                class Bob {
                    @interface Size { int value(); }
                    static final int HIT = 2, SPARE = 7;
                    static final float WIDTH = 0.8f;
                    static final boolean ON = true, TRACE = false;
                    static final String NAME = "hit" + HIT;
                    float width;
                    Bob() { measure(); }
                    private void measure() { width = WIDTH; }
                    @Size(HIT) static String state() {
                        byte small = HIT;
                        switch (small) { case HIT: return NAME + " " + HIT + (small > 0 ? 'x' : HIT); default: return ""; }
                    }
                    static int flow() { int x; if (ON) x = 5; return x; }
                    static int trace() { if (TRACE) new Object() { void run() {} }.run(); return 6; }
                }""").compile();
        Files.deleteIfExists(project.classes.resolve("game/Bob$1.class")); // Only some versions of javac leave it out.
        LoadedGame game = project.start();

        ConstantFacade hit = game.constant("Bob.HIT");
        assertThat(hit.apply("note")).isEqualTo("1 of 6 uses live");
        assertThat((String) hit.apply("detail")).isEqualTo("""
                Bob.java:6: not live: it is copied into a String or char constant
                Bob.java:10: not live: an annotation's value is fixed when it is compiled
                Bob.java:11: not live: the compiler narrows it to a byte, short or char
                Bob.java:12: not live: a case label is fixed when it is compiled
                Bob.java:12: not live: the compiler narrows it to a byte, short or char
                Bob.java:12: live""");
        assertThat(game.constant("Bob.WIDTH").apply("note")).isEqualTo("read when a Bob is made");
        assertThat(game.constant("Bob.SPARE").apply("note")).isEqualTo("not used");
        assertThat((String) game.constant("Bob.ON").apply("detail")).contains("only while this condition is constant");
        assertThat((String) game.constant("Bob.TRACE").apply("detail")).contains("left out of the class files");

        hit.accept(4);
        game.literal("x = 5").accept(50);
        game.literal("return 6").accept(60);
        game.constant("Bob.TRACE").accept(true);
        assertThat(List.of(game.call("Bob", "state"), game.call("Bob", "flow"), game.call("Bob", "trace")))
                .containsExactly("hit2 4x", 50, 60);
    }

    @ParameterizedTest
    @ValueSource(strings = {"8", "17"})
    void conditionsAreLiveBesideEnumSwitchesAndAccessors(String release) throws Exception {
        LoadedGame game = project.with("Drop", """
                class Drop {
                    static final boolean DEBUG = false;
                    static class Inner { private static int count; }
                    static int step() {
                        switch (Thread.State.valueOf("NEW")) { case NEW: Inner.count += 2; break; default: }
                        if (DEBUG) Inner.count += 100;
                        return Inner.count;
                    }
                }""")
                .options("--release", release, "-g:none")
                .compile()
                .start();

        game.constant("Drop.DEBUG").accept(true);

        assertThat(game.call("Drop", "step")).isEqualTo(102);
    }

    @Test
    void aDerivedConstantFollowsUnlessItIsGivenAValue() throws Exception {
        LoadedGame game = project.with("Rules", """
                class Rules {
                    static final int ROWS = 4, CELL = 100 / ROWS;
                    static int cell() { return CELL; }
                    static int column() { return cell() % ROWS + cell() / (5 - 1); }
                }""").compile().start();
        ConstantFacade rows = game.constant("Rules.ROWS");
        ConstantFacade cell = game.constant("Rules.CELL");

        game.literal("= 100").accept(200);
        assertThat(game.call("Rules", "cell")).isEqualTo(50);
        cell.accept(7);
        rows.accept(10);
        assertThat(game.call("Rules", "cell")).isEqualTo(7);
        assertThat(rows.apply("note")).isEqualTo("1 of 2 uses live");
        cell.accept(50); // as Undo does
        assertThat(game.call("Rules", "cell")).isEqualTo(20);

        assertThatThrownBy(() -> rows.accept(0)).hasMessage("CELL would divide by zero");
        assertThatThrownBy(() -> game.literal("/ (5").accept(1)).hasMessage("Rules.java:4 would divide by zero");
        assertThat(game.call("Rules", "column")).isEqualTo(5);
    }

    @Test
    void anEditUpdatesStaticFieldsThatWereInitialisedFromIt() throws Exception {
        LoadedGame game = project.with("World", """
                class World {
                    static class Vector { float x, y; Vector(float x, float y) { set(x, y); } void set(float a, float b) { x = a; y = b; } }
                    static class Counted { static int made; float size; Counted(float size) { this.size = size; made++; } }
                    static final Vector GRAVITY = new Vector(0, -12);
                    static final Counted COUNTED = new Counted(4);
                    static float drag = 1 / 2f;
                    static int score = 10;
                    static String state() { return GRAVITY.y + " " + drag + " " + score++ + " " + COUNTED.size + " " + Counted.made; }
                }""").compile().start();
        assertThat(game.call("World", "state")).isEqualTo("-12.0 0.5 10 4.0 1");

        game.literal("-12").accept(-7.5f);
        game.literal("/ 2f").accept(4f);
        game.literal("score = 10").accept(99);
        game.literal("Counted(4").accept(8f);

        assertThat(game.call("World", "state")).isEqualTo("-7.5 0.25 11 4.0 1");
        assertThat(game.literal("Counted(4").apply("note")).isEqualTo("read when World is loaded");
    }

    @Test
    void whatHasChangedSinceItWasCompiledIsLeftAlone() throws Exception {
        project.with("Drop", """
                class Drop {
                    static final float GRAVITY = 20f, WIND = 1f;
                    static float x, y;
                    static String swapped() { x = GRAVITY; y = 20f; return x + " " + y; }
                    static float same() { return GRAVITY; }
                    static float wind() { return WIND; }
                }""").compile();
        LoadedGame game = project.replace("Drop", "x = GRAVITY; y = 20f;", "y = GRAVITY; x = 20f;")
                .replace("Drop", "WIND = 1f", "WIND = 2f")
                .start();

        game.constant("Drop.GRAVITY").accept(5f);

        assertThat(game.call("Drop", "swapped")).isEqualTo("20.0 20.0");
        assertThat(game.call("Drop", "same")).isEqualTo(5f);
        assertThat(game.call("Drop", "wind")).isEqualTo(1f);
        assertThat(game.constant("Drop.GRAVITY").apply("note")).isEqualTo("1 of 2 uses live");
        assertThat((String) game.constant("Drop.WIND").apply("lock")).contains("compile the game again");
        assertThat((String) game.literal("x = 20f").apply("lock")).contains("compile the game again");
        assertThat(game.messages).singleElement().asString().contains("Drop.java", "Compile the game again");
    }

    @Test
    void aClassThatWasCompiledAgainstAnOlderValueKeepsIt() throws Exception {
        project.with("Rules", "class Rules { static final int N = 1; static int own() { return N; } }")
                .with("User", "class User { static int get() { return Rules.N; } }")
                .compile()
                .start();
        byte[] user = Files.readAllBytes(project.classes.resolve("game/User.class"));
        project.replace("Rules", "= 1", "= 2").compile();
        Files.write(project.classes.resolve("game/User.class"), user);
        LoadedGame game = project.start();

        game.constant("Rules.N").accept(3);

        assertThat(game.analysis.compiledCount())
                .as("User.java comes from the cache")
                .isEqualTo(1);
        assertThat(List.of(game.call("Rules", "own"), game.call("User", "get"))).containsExactly(3, 1);
        assertThat(game.constant("Rules.N").apply("note")).isEqualTo("1 of 2 uses live");
    }

    @Test
    void codeThatDoesNotCompileCostsOnlyItsOwnUses() throws Exception {
        project.with("Drop", """
                class Drop {
                    static final int N = 1;
                    static int good() { return N; }
                    static int bad() { return N + Integer.parseInt("0"); }
                }""")
                .with("Broken", "class Broken { static int get() { return Drop.N; } }")
                .compile();
        LoadedGame game = project.replace("Drop", "class Drop", "import missing.Nullable; @Nullable class Drop")
                .replace("Drop", "Integer.parseInt", "Missing.parseInt")
                .replace("Broken", "return", "return return")
                .start();

        game.constant("Drop.N").accept(2);

        assertThat(List.of(game.call("Drop", "good"), game.call("Drop", "bad"), game.call("Broken", "get")))
                .containsExactly(2, 1, 1);
        assertThat(game.constant("Drop.N").apply("note")).isEqualTo("1 of 3 uses live");
        assertThat(game.messages)
                .singleElement()
                .asString()
                .contains("Broken.java, Drop.java", "does not compile", "line 1");
    }

    @ParameterizedTest
    @CsvSource({"49, 1", "50, 2"})
    void classesForJava6AreLiveAndOlderOnesAreNot(byte majorVersion, int expected) throws Exception {
        project.with(
                        "Old",
                        "class Old { static final int N = 1; static int get() { return Math.abs(N) > 0 ? N : 0; } }")
                .options("--release", "8")
                .compile();
        byte[] classFile = Files.readAllBytes(project.classes.resolve("game/Old.class"));
        classFile[7] = majorVersion;
        Files.write(project.classes.resolve("game/Old.class"), classFile);
        LoadedGame game = project.start();

        game.constant("Old.N").accept(2);

        assertThat(game.call("Old", "get")).isEqualTo(expected);
        assertThat(String.join("", game.messages).contains("Compile them for Java 7 or later"))
                .isEqualTo(expected == 1);
    }

    @Test
    void aMethodThatWouldGrowTooLargeStaysAsItIs() throws Exception {
        LoadedGame game = project.with(
                        "Big",
                        "class Big { static final int N = 1; static int small() { return N; }"
                                + " static int large() { int x = 0;" + " x += N;".repeat(1500) + " return x; }"
                                + " static int huge() { int x = 0;" + " x += N;".repeat(9000) + " return x; } }")
                .replace("Big", " static int", "\nstatic int")
                .compile()
                .start();

        game.constant("Big.N").accept(2);

        assertThat(List.of(game.call("Big", "small"), game.call("Big", "large"), game.call("Big", "huge")))
                .containsExactly(2, 1500, 9000);
        assertThat(game.messages).singleElement().asString().contains("Big.java", "too large", "Split it");
    }

    @Test
    void aClassThatAnotherAgentHasChangedIsLeftAlone() throws Exception {
        LoadedGame game = project.with("Drop", "class Drop { static final int N = 1; static int get() { return N; } }")
                .compile()
                .start();
        project.replace("Drop", "return N", "return -N").compile();

        game.constant("Drop.N").accept(2);

        assertThat(game.call("Drop", "get")).isEqualTo(-1);
        assertThat(game.constant("Drop.N").apply("note")).isEqualTo("0 of 1 use live");
        assertThat(game.messages).singleElement().asString().contains("cannot be rewritten", "-javaagent first");
    }

    @Test
    void onlyChangedFilesAreAnalysedAgain() throws Exception {
        project.with("A", "class A { static final int N = 1; }")
                .with("B", "class B { static int get() { return A.N + 5; } }")
                .compile();
        assertThat(project.start().analysis.compiledCount()).isEqualTo(2);

        LoadedGame cached = project.start();
        cached.constant("A.N").accept(2);
        assertThat(cached.analysis.compiledCount()).isZero();
        assertThat(cached.call("B", "get")).isEqualTo(7);

        assertThat(project.replace("B", "5", "6").compile().start().analysis.compiledCount())
                .isEqualTo(1);

        try (Stream<Path> files = Files.list(project.cache)) {
            Path file = files.findFirst().orElseThrow();
            byte[] damaged = Files.readAllBytes(file);
            damaged[damaged.length / 2]++;
            Files.write(file, damaged);
        }
        assertThat(project.start().analysis.compiledCount()).isEqualTo(2);
    }
}
