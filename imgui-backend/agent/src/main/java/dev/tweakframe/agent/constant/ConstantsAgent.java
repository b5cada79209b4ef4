package dev.tweakframe.agent.constant;

import dev.tweakframe.agent.constant.analysis.AnalysisCache;
import dev.tweakframe.agent.constant.analysis.GameAnalysis;
import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.constant.live.ValueGraph;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.GameClass;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFolders;
import dev.tweakframe.internal.fault.Failures;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Makes the game's constants and literals editable. It runs before the game's {@code main}. */
public final class ConstantsAgent {
    /** javac recurses deeply on a long expression. */
    private static final long STACK_BYTES = 64L << 20;

    /** After this long, the user is told what the game is waiting for. */
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private ConstantsAgent() {}

    /**
     * Analyses the sources, and has the game's classes rewritten as they are loaded.
     *
     * @param sources the folders that the user named; with none, the usual ones are looked for
     * @param preset a file whose constants are to be in force from the start, if it exists
     * @param report takes whole sentences that name a cause and its cure, on any thread
     * @return the classes that the sources declare, named as in {@code java/lang/String}
     */
    public static Set<String> start(
            Instrumentation instrumentation, List<Path> sources, @Nullable Path preset, Consumer<String> report) {
        List<Path> folders = List.of();
        List<FileAnalysis> files = List.of();
        try (GameClassPath classPath = GameClassPath.ofThisJvm()) {
            folders = sourceFolders(sources, classPath, report);
            if (!folders.isEmpty()) {
                GameAnalysis analysis = analyse(folders, classPath, report);
                AnalysisMessages.of(analysis, folders).forEach(report);
                files = analysis.files();
            }
        } catch (IOException | ExecutionException e) {
            report.accept(
                    "No constants are live, because the sources could not be analysed ("
                            + Failures.describe(
                                    e instanceof IOException ? e : Objects.requireNonNullElse(e.getCause(), e))
                            + "). Check that they and the class path can be read, and that the JVM has 200 MB of heap to spare.");
        }
        ValueGraph graph = new ValueGraph(files);
        ConstantHooks.install(graph, new Catalog(graph, files, folders, preset));
        if (preset != null && !files.isEmpty() && Files.exists(preset)) {
            // Only printed: an overlay loads the same file, and then shows its own report.
            PresetConstants.apply(preset).forEach(skipped -> System.err.println("Tweakframe: " + skipped));
        }
        if (!files.isEmpty()) {
            instrumentation.addTransformer(new ClassSwapper(files, graph, report));
        }
        return files.stream()
                .flatMap(file -> file.classes().stream())
                .map(GameClass::name)
                .collect(Collectors.toUnmodifiableSet());
    }

    private static List<Path> sourceFolders(List<Path> named, GameClassPath classPath, Consumer<String> report) {
        if (named.isEmpty()) {
            Path working = Path.of("").toAbsolutePath();
            List<Path> usual = SourceFolders.usual(working, classPath.entries().get(0));
            if (usual.isEmpty()) {
                report.accept(
                        "No constants are live, because no sources were found in the usual Maven and Gradle folders around "
                                + working + ". Name their folder: -javaagent:tweakframe-agent.jar=sources=DIR.");
            }
            return usual;
        }
        named.stream()
                .filter(folder -> !Files.isDirectory(folder))
                .forEach(folder ->
                        report.accept("There is no source folder " + folder + ", so no constants come from it. "
                                + "Correct sources=DIR; a relative path starts at the working directory."));
        return named.stream().filter(Files::isDirectory).toList();
    }

    private static GameAnalysis analyse(List<Path> folders, GameClassPath classPath, Consumer<String> report)
            throws IOException, ExecutionException {
        AnalysisCache cache = new AnalysisCache(AnalysisCache.defaultFolder(), folders, agentVersion(), report);
        FutureTask<GameAnalysis> task =
                new FutureTask<>(() -> GameAnalysis.of(SourceFolders.javaFiles(folders), classPath, cache));
        Thread thread = new Thread(null, task, "tweakframe-analysis", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(PATIENCE.toMillis());
            if (!task.isDone()) {
                System.err.println(
                        "Tweakframe: Still analysing the sources. Later starts analyse only the files that have changed.");
            }
            return task.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("it was interrupted", e);
        }
    }

    /** Tells one build of the agent from another, whose cache may mean something else. */
    private static String agentVersion() throws IOException {
        URL self = Objects.requireNonNull(ConstantsAgent.class.getResource("ConstantsAgent.class"));
        if (!(self.openConnection() instanceof JarURLConnection connection)) {
            return self.toString();
        }
        connection.setUseCaches(false);
        try (ZipFile jar = connection.getJarFile()) {
            return Long.toHexString(jar.stream()
                    .mapToLong(entry -> entry.getName().contains("/constant/") ? entry.getCrc() : 0)
                    .sum());
        }
    }
}
