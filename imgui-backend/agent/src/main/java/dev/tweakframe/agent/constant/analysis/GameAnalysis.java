package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.Hashes;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The analysis of a whole game.
 *
 * @param files those of the source files whose classes the game has
 * @param sourceCount how many source files there are, with or without classes
 * @param compiledCount how many were not in the cache
 * @param withoutCompiler the files that were left out because this Java has no compiler
 * @param duplicates the files that were left out because another one declares the same class
 */
public record GameAnalysis(
        List<FileAnalysis> files,
        int sourceCount,
        int compiledCount,
        List<Path> withoutCompiler,
        List<Path> duplicates) {

    /** javac gets this many characters at a time, about 10,000 lines, so that its memory does not grow with the game. */
    private static final int BATCH_SIZE = 400_000;

    private static final int CLASS_VERSION_OFFSET = 4;

    /** Analyses the files that have changed since the cache was written, and brings the cache up to date. */
    public static GameAnalysis of(List<Path> javaFiles, GameClassPath classPath, AnalysisCache cache)
            throws IOException {
        Map<String, List<SourceFile>> byClass = new LinkedHashMap<>();
        for (Path path : javaFiles) {
            if (Files.isReadable(path)) {
                SourceFile source = SourceFile.read(path);
                byClass.computeIfAbsent(source.className(), unused -> new ArrayList<>())
                        .add(source);
            }
        }
        Map<SourceFile, Integer> classVersions = new LinkedHashMap<>();
        List<Path> duplicates = new ArrayList<>();
        StringBuilder everything = new StringBuilder(classPath.stamp());
        byClass.forEach((name, sources) -> {
            byte[] classFile = isTweakframe(name) ? null : classPath.classFile(name);
            if (classFile != null && sources.size() > 1) {
                sources.forEach(source -> duplicates.add(source.path()));
            } else if (classFile != null) {
                classVersions.put(sources.get(0), ByteBuffer.wrap(classFile).getInt(CLASS_VERSION_OFFSET));
                everything.append(sources.get(0).hash()).append(Hashes.of(classFile));
            }
        });

        String gameHash = Hashes.of(everything.toString());
        Map<Path, FileAnalysis> known = cache.read(classVersions.keySet(), classPath, gameHash);
        List<SourceFile> changed = classVersions.keySet().stream()
                .filter(source -> !known.containsKey(source.path()))
                .toList();
        boolean compiles = !changed.isEmpty() && hasCompiler();
        if (compiles) {
            compile(changed, classVersions, classPath).forEach(file -> known.put(Path.of(file.path()), file));
        }
        List<FileAnalysis> files = List.copyOf(new TreeMap<>(known).values());
        if (compiles) {
            cache.write(files, gameHash);
        }
        List<Path> withoutCompiler =
                compiles ? List.of() : changed.stream().map(SourceFile::path).toList();
        return new GameAnalysis(files, javaFiles.size(), changed.size(), withoutCompiler, duplicates);
    }

    /** A game may be built in one project with the library, which is still not the game. */
    private static boolean isTweakframe(String className) {
        return className.startsWith("dev/tweakframe/") && !className.startsWith("dev/tweakframe/demos/");
    }

    private static boolean hasCompiler() {
        return ModuleLayer.boot().findModule("jdk.compiler").isPresent();
    }

    private static List<FileAnalysis> compile(
            List<SourceFile> sources, Map<SourceFile, Integer> classVersions, GameClassPath classPath)
            throws IOException {
        Set<String> packages =
                classVersions.keySet().stream().map(SourceFile::packageName).collect(Collectors.toSet());
        Map<Integer, List<SourceFile>> byVersion = sources.stream().collect(Collectors.groupingBy(classVersions::get));
        List<FileAnalysis> results = new ArrayList<>();
        try (BatchAnalysis analysis = new BatchAnalysis(classPath, packages)) {
            for (Map.Entry<Integer, List<SourceFile>> version : byVersion.entrySet()) {
                for (List<SourceFile> batch : batches(version.getValue())) {
                    results.addAll(analysis.analyse(batch, version.getKey()));
                }
            }
        }
        return results;
    }

    private static List<List<SourceFile>> batches(List<SourceFile> sources) {
        List<List<SourceFile>> batches = new ArrayList<>();
        int size = BATCH_SIZE;
        for (SourceFile source : sources) {
            if (size >= BATCH_SIZE) {
                batches.add(new ArrayList<>());
                size = 0;
            }
            batches.get(batches.size() - 1).add(source);
            size += source.text().length();
        }
        return batches;
    }
}
