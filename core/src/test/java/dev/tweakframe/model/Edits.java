package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.handle.Handles;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.workspace.Workspace;
import dev.tweakframe.spec.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** Random edits of {@link Everything}, as a path and the text that is pasted into its row. */
final class Edits {
    record Pasted(String path, String text) {}

    private Edits() {}

    static Arbitrary<List<Pasted>> any() {
        Arbitrary<String> floats = Arbitraries.oneOf(
                        Arbitraries.integers().map(Float::intBitsToFloat),
                        Arbitraries.of(Float.NaN, Float.NEGATIVE_INFINITY, -0f, Float.MAX_VALUE, 0.1f))
                .map(String::valueOf);
        Arbitrary<String> doubles = Arbitraries.oneOf(
                        Arbitraries.longs().map(Double::longBitsToDouble),
                        Arbitraries.of(Double.POSITIVE_INFINITY, -0.0, 1e21, 0.1 + 0.2))
                .map(String::valueOf);
        Arbitrary<String> longs = Arbitraries.longs().map(String::valueOf);
        Arbitrary<String> bytes = Arbitraries.bytes().map(String::valueOf);
        Arbitrary<String> pairs = Combinators.combine(floats, floats).as((x, y) -> x + ", " + y);
        Arbitrary<String> texts = Arbitraries.of(
                        "\"", "\\", "\\u000a", "\n", "\r", "\0", "'", "%s", "é", "😀", "\uD83D", "\u2028", "*/", "NaN",
                        "null", "5", " ")
                .list()
                .ofMaxSize(5)
                .map(parts -> String.join("", parts));
        Map<String, Arbitrary<String>> byPath = new LinkedHashMap<>();
        List.of("speed", "mixed[0]").forEach(path -> byPath.put(path, floats));
        List.of("seed", "ticks").forEach(path -> byPath.put(path, longs));
        List.of("name", "nick").forEach(path -> byPath.put(path, texts));
        List.of("gravity", "basis.row 1").forEach(path -> byPath.put(path, pairs));
        List.of(
                        "tiny",
                        "loose",
                        "grid[0][1]",
                        "enemies[1].damage.low",
                        "enemies[1].damage.high",
                        "mixed[1].damage.low",
                        "scores[\"a.\\\"b\\\\[\"]")
                .forEach(path -> byPath.put(path, bytes));
        byPath.put("mass", doubles);
        byPath.put("letter", Arbitraries.of("'", "\\", "\n", "\"", "Я", "5"));
        byPath.put("alive", Arbitraries.of("true", "false"));
        byPath.put("price", Arbitraries.of("1.50", "1e30", "-0.000000000000000000000000001"));
        byPath.put("wait", Arbitraries.of("PT1.5S", "PT-3H"));
        byPath.put("turn", Arbitraries.of("0.6, 0, 0, 0.8", "0, 1, 0, 0"));
        byPath.put("modes", Arbitraries.of("", "FLEE", "IDLE, FLEE"));
        byPath.put("enemies[1].mode", Arbitraries.of("IDLE", "FLEE"));
        return Arbitraries.of(byPath.keySet())
                .flatMap(path -> byPath.get(path).map(text -> new Pasted(path, text)))
                .list()
                .ofMinSize(1)
                .ofMaxSize(40);
    }

    /** A model with one auto dialog, after the edits. Each goes the way that a row's Paste does. */
    static Workspace made(Everything world, List<Pasted> edits) {
        Workspace workspace = new Workspace();
        DialogModel dialog = workspace.dialogs().open("World", Handles.open(Spec.inspect(world)));
        for (Pasted edit : edits) {
            RowNode row = new PathResolver(dialog.root()).find(edit.path);
            dialog.pendingEdits()
                    .propose(EditTarget.of(row), "", () -> ((ValueControl) row.control()).parse(edit.text));
            assertThat(dialog.pendingEdits().problem(row)).as(edit.toString()).isNull();
        }
        assertThat(workspace.boxes().notices()).isEmpty();
        return workspace;
    }
}
