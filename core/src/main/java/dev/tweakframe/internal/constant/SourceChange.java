package dev.tweakframe.internal.constant;

import dev.tweakframe.internal.binding.Types;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;

/**
 * What Write to source would do to one file.
 *
 * @param values the value that each constant would have in the source
 * @param refusal why the file cannot be written, with the cure; empty if it can
 * @param write writes the file, or throws with the reason
 */
public record SourceChange(
        Path file, Map<ConstantSlot, Object> values, List<Line> lines, String refusal, Callable<?> write) {
    public record Line(int number, String before, String after) {}

    /** Reads the agent's description of a change. */
    static SourceChange of(Map<String, Object> attributes, Function<Object, ConstantSlot> slots) {
        Map<ConstantSlot, Object> values = new LinkedHashMap<>();
        Types.<Map<Object, Object>>cast(attributes.get("values"))
                .forEach((constant, value) -> values.put(slots.apply(constant), value));
        List<Line> lines = Types.<List<List<Object>>>cast(attributes.get("lines")).stream()
                .map(line -> new Line((Integer) line.get(0), (String) line.get(1), (String) line.get(2)))
                .toList();
        return new SourceChange(
                Types.cast(attributes.get("file")),
                values,
                lines,
                Types.cast(attributes.get("refusal")),
                Types.cast(attributes.get("write")));
    }
}
