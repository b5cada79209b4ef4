package dev.tweakframe.agent.constant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.agent.constant.analysis.AnalysisCache;
import dev.tweakframe.agent.constant.analysis.GameAnalysis;
import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.constant.live.ConstantFacade;
import dev.tweakframe.agent.constant.live.LiveValue;
import dev.tweakframe.agent.constant.live.ValueGraph;
import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.source.GameClassPath;
import dev.tweakframe.agent.constant.source.SourceFolders;
import dev.tweakframe.agent.constant.write.FileChange;
import dev.tweakframe.agent.constant.write.SourceWriter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/** A game whose classes are analysed, rewritten and loaded in the test's own JVM. Only one may run at a time. */
final class LoadedGame {
    final List<String> messages = new ArrayList<>();
    final GameAnalysis analysis;
    final ValueGraph graph;
    final SourceWriter writer;
    final ClassSwapper swapper;
    private final Map<LiveValue, ConstantFacade> facades;
    private final ClassLoader loader;

    LoadedGame(GameProject project) throws IOException {
        List<Path> folders = List.of(project.sources);
        try (GameClassPath classPath = new GameClassPath(List.of(project.classes))) {
            analysis = GameAnalysis.of(
                    SourceFolders.javaFiles(folders),
                    classPath,
                    new AnalysisCache(project.cache, folders, "test", messages::add));
        }
        messages.addAll(AnalysisMessages.of(analysis, folders));
        graph = new ValueGraph(analysis.files());
        facades = ConstantFacade.of(graph, analysis.files());
        writer = new SourceWriter(graph, folders);
        swapper = new ClassSwapper(analysis.files(), graph, messages::add);
        ConstantHooks.install(graph, attribute -> null);
        loader = new ClassLoader(getClass().getClassLoader()) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                try {
                    String internal = name.replace('.', '/');
                    byte[] original = Files.readAllBytes(project.classes.resolve(internal + ".class"));
                    byte[] used = Objects.requireNonNullElse(
                            swapper.transform(this, internal, null, null, original), original);
                    return defineClass(name, used, 0, used.length);
                } catch (IOException e) {
                    throw new ClassNotFoundException(name, e);
                }
            }
        };
    }

    Object call(String className, String method) throws ReflectiveOperationException {
        return GameProject.call(loader, className, method);
    }

    /** A named constant, such as {@code Rules.GRAVITY}. */
    ConstantFacade constant(String name) {
        return only(name, value -> value.declaration().key().equals("game." + name));
    }

    /** The literal that a piece of its line ends with, such as {@code x *= 0.9f}. */
    ConstantFacade literal(String code) {
        return only(code, value -> {
            Declaration.Span span = value.declaration().span();
            return value.declaration().kind() == Declaration.Kind.LITERAL
                    && span.lineText()
                            .substring(0, span.column() + span.end() - span.start())
                            .endsWith(code);
        });
    }

    private ConstantFacade only(String description, Predicate<LiveValue> which) {
        assertThat(rows(which)).as(description).hasSize(1);
        return rows(which).get(0);
    }

    List<ConstantFacade> rows(Predicate<LiveValue> which) {
        return facades.keySet().stream().filter(which).map(facades::get).toList();
    }

    Collection<ConstantFacade> all() {
        return facades.values();
    }

    void writeToSource() throws IOException {
        for (FileChange change : writer.plan()) {
            writer.write(change);
        }
    }
}
