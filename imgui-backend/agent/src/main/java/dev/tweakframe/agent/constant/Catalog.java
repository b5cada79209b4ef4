package dev.tweakframe.agent.constant;

import dev.tweakframe.agent.constant.live.ConstantFacade;
import dev.tweakframe.agent.constant.live.LiveValue;
import dev.tweakframe.agent.constant.live.ValueGraph;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.write.FileChange;
import dev.tweakframe.agent.constant.write.SourceWriter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The live constants as core sees them. A game may bring its own copy of core, of another version and in another class
 * loader, so the two share only types of the JDK: each object is a function from an attribute's name to its value. Core's
 * {@code LiveConstants} lists the attributes.
 */
final class Catalog implements Function<String, @Nullable Object> {
    private final ValueGraph graph;
    private final Map<LiveValue, ConstantFacade> facades;
    private final SourceWriter writer;
    private final @Nullable Path preset;

    Catalog(ValueGraph graph, List<FileAnalysis> files, List<Path> sourceFolders, @Nullable Path preset) {
        this.graph = graph;
        this.preset = preset;
        facades = ConstantFacade.of(graph, files);
        writer = new SourceWriter(graph, sourceFolders);
    }

    @Override
    public @Nullable Object apply(String attribute) {
        return switch (attribute) {
            case "constants" -> List.copyOf(facades.values());
            case "preset" -> preset;
            case "edits" -> (IntSupplier) graph::edits;
            case "changes" -> writer.plan().stream().map(this::describe).toList();
            default -> null;
        };
    }

    private Map<String, Object> describe(FileChange change) {
        Map<Object, Object> values = new LinkedHashMap<>();
        change.values().forEach((constant, value) -> values.put(facades.get(constant), value));
        Callable<Path> write = () -> {
            writer.write(change);
            return change.file();
        };
        List<List<Object>> lines = change.lines().stream()
                .map(line -> List.<Object>of(line.number(), line.before(), line.after()))
                .toList();
        return Map.of(
                "file", change.file(), "values", values, "lines", lines, "refusal", change.refusal(), "write", write);
    }
}
