package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.constant.LiteralName;
import dev.tweakframe.internal.spec.PathSyntax;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Which literal a preset's path leads to once the source has been edited. */
class LiteralPathTest {
    private static final String BEFORE = """
            class Drop {
                float x, y;
                int level;
                void step(float dt, java.util.List<String> names, int... more) {
                    x *= 0.9f; // kept
                    y -= 0.5f; // changed
                    y += 0.25f; // deleted
                    if (x > y) {
                        level = 3; // branch deleted
                    } else if (x < y) {
                        level = 3; // branch kept
                    }
                    level += 10; // swapped
                    level += 20;
                    level -= 7; // twin
                    level--;
                    level -= 7;
                    x = x-2f; // written
                }
            }""";

    private static final String AFTER = """
            class Drop {
                float x, y;
                int level;
                void added() { x *= 0.9f; y += 0.25f; }
                void step(float dt, java.util.List<String> names, int... more) {
                    y *= 0.9f;
                    x *= 0.8f;
                    x   *=   /* drag */ 0.9f; // kept
                    y -= 0.75f; // changed
                    x += 0.25f;
                    if (x < y) level = 3; // branch kept
                    level += 20;
                    level += 10;
                    level--;
                    level -= 7;
                    level -= 7;
                    x = x-(-1f); // written
                }
            }""";

    @TempDir
    Path folder;

    @Test
    void aPathFollowsItsLiteralOrLeadsNowhere() throws Exception {
        GameProject project = new GameProject(folder);
        Map<LiteralName, String> before =
                comments(project.with("Drop", BEFORE).compile().start());
        Map<LiteralName, String> after =
                comments(project.with("Drop", AFTER).compile().start());

        Map<String, String> landings = new HashMap<>();
        before.forEach((stored, comment) -> {
            LiteralName current = stored.among(after.keySet().stream()
                    .filter(each -> each.stem().equals(stored.stem()))
                    .toList());
            if (current != null) {
                landings.put(comment, after.get(current));
            }
        });

        assertThat(landings)
                .isEqualTo(Map.of(
                        "kept", "kept", "changed", "changed", "branch kept", "branch kept", "written", "written"));
    }

    /** Stored presets hold these names, so this test must never change. */
    @Test
    void theNamesAreThoseOfFormat1() throws Exception {
        LoadedGame game = new GameProject(folder).with("Drop", BEFORE).compile().start();

        assertThat(game.all()).extracting(row -> row.apply("member")).containsOnly("step(float, List, int[])");
        assertThat(game.all())
                .extracting(row -> row.apply("name"))
                .containsExactly(
                        "x*=# = 0.9",
                        "y-=# = 0.5",
                        "y+=# = 0.25",
                        "level=# @0ba289e2 = 3",
                        "level=# @08265d8c = 3",
                        "level+=# = 10 ~49dff026-1",
                        "level+=# = 20 ~49dff026-2",
                        "level-=# = 7 ~2c0d1dae-1",
                        "level-=# = 7 ~2c0d1dae-2",
                        "x=x-# = 2");
    }

    private static Map<LiteralName, String> comments(LoadedGame game) {
        return game.all().stream()
                .collect(Collectors.toMap(
                        row -> LiteralName.ofPath(row.apply("member") + PathSyntax.key(row.apply("name"))),
                        row -> ((String) row.apply("text")).replaceFirst(".*?(// |$)", "")));
    }
}
