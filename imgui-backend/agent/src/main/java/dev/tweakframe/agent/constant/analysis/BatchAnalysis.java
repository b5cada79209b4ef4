package dev.tweakframe.agent.constant.analysis;

import dev.tweakframe.agent.constant.bytecode.Marker;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFile;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * Analyses source files with javac. It compiles them as they are, to find the constants and to have something to compare
 * the game's classes with. It then compiles them with markers, to get the code that reads the constants live.
 */
final class BatchAnalysis implements AutoCloseable {
    private static final URI MARKER = URI.create("memory:/" + Marker.CLASS_NAME + ".java");

    private final JavaCompiler javac;
    private final StandardJavaFileManager fileManager;
    private final GameClassPath classPath;
    private final Set<String> gamePackages;

    BatchAnalysis(GameClassPath classPath, Set<String> gamePackages) throws IOException {
        this.classPath = classPath;
        this.gamePackages = gamePackages;
        javac = ToolProvider.getSystemJavaCompiler();
        fileManager = javac.getStandardFileManager(new DiagnosticCollector<>(), Locale.ROOT, null);
        fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath.entries());
        // Some jars, such as libGDX's, hold sources, which javac would otherwise compile too.
        fileManager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    }

    /** {@code classVersion} is that of the class files of all these sources. */
    List<FileAnalysis> analyse(List<SourceFile> sources, int classVersion) throws IOException {
        List<FileInProgress> files = sources.stream()
                .map(source -> new FileInProgress(source, classPath))
                .toList();
        try {
            compilePlain(files, classVersion);
            compileMarked(files, classVersion);
        } catch (RuntimeException crash) {
            if (sources.size() > 1) {
                // Halving finds the file that is to blame, and saves the others.
                List<FileAnalysis> both =
                        new ArrayList<>(analyse(sources.subList(0, sources.size() / 2), classVersion));
                both.addAll(analyse(sources.subList(sources.size() / 2, sources.size()), classVersion));
                return both;
            }
            files.get(0).abandon("its analysis failed with " + crash);
        }
        return files.stream().map(FileInProgress::result).toList();
    }

    private void compilePlain(List<FileInProgress> all, int classVersion) throws IOException {
        for (List<FileInProgress> files = all; !files.isEmpty(); files = unfinished(all)) {
            Compilation compilation = compile(files, FileInProgress::text, classVersion);
            if (compilation.hasProblems()) {
                files.forEach(file -> file.repair(compilation));
                continue;
            }
            files.forEach(file -> file.scan(compilation, gamePackages));
            compilation.generate();
            if (!compilation.hasProblems()) {
                files.forEach(file -> file.keepPlainClasses(compilation));
                return;
            }
            files.forEach(file -> compilation.problems(file.uri()).forEach(problem -> file.abandon(problem.message())));
        }
    }

    private void compileMarked(List<FileInProgress> all, int classVersion) throws IOException {
        for (List<FileInProgress> files = unfinished(all); !files.isEmpty(); files = unfinished(all)) {
            Compilation compilation = compile(files, FileInProgress::markedText, classVersion);
            compilation.generate();
            if (compilation.hasProblems()) {
                if (!compilation.problems(MARKER).isEmpty()) {
                    throw new IOException(
                            "javac: " + compilation.problems(MARKER).get(0).message());
                }
                files.forEach(file -> file.unmark(compilation));
            } else {
                files.forEach(file -> file.rewrite(compilation));
            }
        }
    }

    private static List<FileInProgress> unfinished(List<FileInProgress> files) {
        return files.stream().filter(file -> !file.isDone()).toList();
    }

    private Compilation compile(List<FileInProgress> files, Function<FileInProgress, String> text, int classVersion)
            throws IOException {
        Map<URI, String> texts = new LinkedHashMap<>();
        files.forEach(file -> texts.put(file.uri(), text.apply(file)));
        texts.put(MARKER, Marker.SOURCE);
        return new Compilation(javac, fileManager, classVersion, texts);
    }

    @Override
    public void close() throws IOException {
        fileManager.close();
    }
}
