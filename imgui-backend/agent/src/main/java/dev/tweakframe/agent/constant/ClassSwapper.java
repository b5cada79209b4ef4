package dev.tweakframe.agent.constant;

import dev.tweakframe.agent.constant.boot.ConstantHooks;
import dev.tweakframe.agent.constant.bytecode.ClassRewriter;
import dev.tweakframe.agent.constant.live.ValueGraph;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import dev.tweakframe.agent.constant.model.GameClass;
import dev.tweakframe.agent.constant.model.Hashes;
import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Hands the JVM the rewritten class in place of one that was analysed. It must be that very class, byte for byte. */
final class ClassSwapper implements ClassFileTransformer {
    private final Map<String, GameClass> rewritten = new HashMap<>();
    private final Set<String> swapped = ConcurrentHashMap.newKeySet();
    private final ValueGraph graph;
    private final Consumer<String> report;

    ClassSwapper(List<FileAnalysis> files, ValueGraph graph, Consumer<String> report) {
        this.graph = graph;
        this.report = report;
        files.stream()
                .flatMap(file -> file.classes().stream())
                .filter(type -> type.rewritten() != null)
                .forEach(type -> rewritten.put(type.name(), type));
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            ProtectionDomain domain,
            byte[] classFile) {
        GameClass type = name == null || loader == null ? null : rewritten.get(name);
        byte[] replacement = type == null ? null : type.rewritten();
        if (type == null || replacement == null || (redefined != null && !swapped.contains(name))) {
            return null;
        }
        if (Hashes.of(classFile).equals(type.hash()) && findsHooks(loader)) {
            swapped.add(type.name());
            return replacement;
        }
        graph.classChanged(type.name());
        if (redefined != null) {
            return ClassRewriter.withLambdasOf(replacement, classFile);
        }
        report.accept(
                "Some classes cannot be rewritten, so their constants are not live. They are not the ones on the class "
                        + "path, or have a class loader that hides the agent. If there is another agent, put Tweakframe's -javaagent first.");
        return null;
    }

    private static boolean findsHooks(@Nullable ClassLoader loader) {
        try {
            return loader == ClassLoader.getSystemClassLoader()
                    || Class.forName(ConstantHooks.class.getName(), false, loader) == ConstantHooks.class;
        } catch (ClassNotFoundException | LinkageError hidden) {
            return false;
        }
    }
}
