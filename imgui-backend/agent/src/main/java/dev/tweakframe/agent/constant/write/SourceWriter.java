package dev.tweakframe.agent.constant.write;

import dev.tweakframe.agent.constant.live.LiveValue;
import dev.tweakframe.agent.constant.live.ValueGraph;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Writes edited values into the source files. Its methods read and write files, so keep them off the frame's thread. */
public final class SourceWriter {
    private final ValueGraph graph;
    private final List<Path> sourceFolders;
    private final Map<Path, EditedFile> files = new HashMap<>();

    public SourceWriter(ValueGraph graph, List<Path> sourceFolders) {
        this.graph = graph;
        this.sourceFolders = sourceFolders;
    }

    /** One change for each file in which a value differs from the game's. */
    public synchronized List<FileChange> plan() {
        Map<Path, Map<LiveValue, Object>> byFile = new TreeMap<>();
        for (LiveValue value : graph.values()) {
            if (value.differsFromSource()) {
                Path path = Path.of(value.file().path());
                files.computeIfAbsent(path, unused -> new EditedFile(value.file(), sourceFolders));
                byFile.computeIfAbsent(path, unused -> new LinkedHashMap<>()).put(value, value.value());
            }
        }
        return byFile.entrySet().stream()
                .map(file -> Objects.requireNonNull(files.get(file.getKey())).plan(file.getValue()))
                .toList();
    }

    /** Writes the values that the change was planned with, whatever they are by now. */
    public synchronized void write(FileChange change) throws IOException {
        Objects.requireNonNull(files.get(change.file())).write(change.values());
        change.values().forEach(graph::wrote);
    }
}
