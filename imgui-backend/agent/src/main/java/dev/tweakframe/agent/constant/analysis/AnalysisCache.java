package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.agent.constant.model.Obstacle;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFile;
import dev.tweakframe.internal.fault.Failures;
import dev.tweakframe.internal.file.AtomicFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps the analysis of one game on disk, so that a later start compiles only the files that have changed. */
public final class AnalysisCache {
    /**
     * What the file holds.
     *
     * @param version that of the agent and the JDK that made it
     * @param gameHash that of all sources and the class path
     */
    public record Content(String version, String gameHash, List<FileAnalysis> files) {}

    private final Path file;
    private final String version;
    private final Consumer<String> report;

    /** Each set of source folders has a file of its own in {@code folder}. */
    public AnalysisCache(Path folder, List<Path> sourceFolders, String agentVersion, Consumer<String> report) {
        String java = String.valueOf(Runtime.version().feature());
        file = folder.resolve("constants-" + Hashes.of(sourceFolders.toString()) + "-" + java + ".bin");
        version = agentVersion + " " + java;
        this.report = report;
    }

    /** The user's own folder: the cache holds code that is run, so it must not be where others can write. */
    public static Path defaultFolder() {
        String chosen = System.getProperty("tweakframe.cache", "");
        if (!chosen.isEmpty()) {
            return Path.of(chosen);
        }
        return Stream.of("XDG_CACHE_HOME", "LOCALAPPDATA")
                .map(System::getenv)
                .filter(folder -> folder != null && !folder.isEmpty())
                .map(Path::of)
                .findFirst()
                .orElse(Path.of(System.getProperty("user.home"), ".cache"))
                .resolve("tweakframe");
    }

    /** The analyses that still hold, by source file. A cache that is missing or damaged has none. */
    Map<Path, FileAnalysis> read(Collection<SourceFile> sources, GameClassPath classPath, String gameHash) {
        Map<Path, FileAnalysis> valid = new HashMap<>();
        Content content;
        try {
            content = (Content) RecordCodec.decode(Files.readAllBytes(file));
        } catch (IOException | RuntimeException unusable) {
            return valid;
        }
        Map<String, FileAnalysis> cached = new HashMap<>();
        content.files.forEach(analysis -> cached.put(analysis.path(), analysis));
        for (SourceFile source : content.version.equals(version) ? sources : List.<SourceFile>of()) {
            FileAnalysis analysis = cached.get(source.path().toString());
            if (analysis != null
                    && analysis.hash().equals(source.hash())
                    && (content.gameHash.equals(gameHash) || !mayDependOnOthers(analysis))
                    && analysis.classes().stream()
                            .allMatch(type -> type.hash().equals(classPath.hashOf(type.name())))) {
                valid.put(source.path(), analysis);
            }
        }
        return valid;
    }

    /** The cause of a failure may lie in another file, or in a library that was missing. */
    private static boolean mayDependOnOthers(FileAnalysis analysis) {
        return !analysis.error().isEmpty() || analysis.has(Obstacle.DIFFERS);
    }

    void write(List<FileAnalysis> files, String gameHash) {
        try {
            byte[] bytes = RecordCodec.encode(new Content(version, gameHash, files));
            AtomicFile.write(file, out -> out.write(bytes));
        } catch (IOException e) {
            report.accept("Each start will analyse the sources again, because the cache cannot be written ("
                    + Failures.describe(e) + "). Choose another folder with -Dtweakframe.cache=DIR.");
        }
    }
}
