package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.constant.live.ConstantFacade;
import dev.tweakframe.agent.constant.model.Declaration;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A live edit must do what editing the source and compiling it again does, and so must Write to source. */
class RecompilePropertyTest {
    private static final int ROUNDS = 2;

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("tweakframe.programs", 4));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aLiveEditEqualsANewCompilation(long seed) throws Exception {
        RandomProgram program = new RandomProgram(seed);
        Random random = new Random(seed);
        String[] release = {"--release", seed % 2 == 0 ? "17" : "8"};
        GameProject tuned = program.writeTo(new GameProject(folder.resolve("tuned")))
                .options(release)
                .compile();
        GameProject edited = new GameProject(folder.resolve("edited")).options(release);
        Object before = tuned.callUnchanged("Main", "run");

        LoadedGame game = tuned.start();
        assertThat(game.messages).isEmpty();
        assertThat(game.call("Main", "run")).isEqualTo(before);

        // A branch that the compiler dropped may need an anonymous class that was never made, and javac 17 does not
        // take long >>> long as constant. The rows must say so.
        List<Integer> live = IntStream.range(0, program.holes.size())
                .filter(number -> rows(game, program, number).stream()
                        .anyMatch(row -> !((String) row.apply("detail")).matches("(?s).*(not live|Rules is loaded).*")))
                .boxed()
                .toList();
        assertThat(live).hasSizeGreaterThan(program.holes.size() * 3 / 4);

        for (int round = 0; round < ROUNDS; round++) {
            for (int number : live) {
                if (random.nextInt(3) == 0) {
                    RandomProgram.Hole hole = program.holes.get(number);
                    hole.value = program.value(hole.type);
                    rows(game, program, number).get(0).accept(hole.value);
                }
            }
            Object expected = program.writeTo(edited).compile().callUnchanged("Main", "run");
            assertThat(expected).isNotEqualTo(before);
            assertThat(game.call("Main", "run")).isEqualTo(expected);
            game.writeToSource();
        }
        Object liveResult = game.call("Main", "run");
        assertThat(tuned.compile().callUnchanged("Main", "run")).isEqualTo(liveResult);
    }

    /** None for a literal in a branch that can never run. */
    private static List<ConstantFacade> rows(LoadedGame game, RandomProgram program, int number) {
        String name = program.holes.get(number).name;
        return !name.isEmpty()
                ? List.of(game.constant("Rules." + name))
                : game.rows(value -> {
                    Declaration.Span span = value.declaration().span();
                    return value.declaration().kind() == Declaration.Kind.LITERAL
                            && span.lineText()
                                    .substring(span.column() + span.end() - span.start())
                                    .equals(" // " + number);
                });
    }
}
