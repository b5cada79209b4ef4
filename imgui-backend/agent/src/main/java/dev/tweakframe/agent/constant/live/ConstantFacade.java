package dev.tweakframe.agent.constant.live;

import dev.tweakframe.agent.constant.model.Declaration;
import dev.tweakframe.agent.constant.model.FileAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One constant as core sees it, in types of the JDK. Core's {@code ConstantSlot} lists the attributes. */
@SuppressWarnings("overloads") // It inherits andThen from both Function and Consumer, and nothing calls either.
public final class ConstantFacade implements Function<String, @Nullable Object>, Supplier<Object>, Consumer<Object> {
    private record Summary(int livenessChanges, UseSummary uses) {}

    private final LiveValue value;
    private final Declaration.Listing listing;
    private final ValueGraph graph;
    private final Map<String, List<String>> unresolved;
    private volatile @Nullable Summary summary;

    private ConstantFacade(
            LiveValue value, Declaration.Listing listing, ValueGraph graph, Map<String, List<String>> unresolved) {
        this.value = value;
        this.listing = listing;
        this.graph = graph;
        this.unresolved = unresolved;
    }

    /** One for each value that the Constants dialog lists. */
    public static Map<LiveValue, ConstantFacade> of(ValueGraph graph, List<FileAnalysis> files) {
        Map<String, List<String>> unresolved = new HashMap<>();
        for (FileAnalysis file : files) {
            for (FileAnalysis.Name name : file.unresolvedNames()) {
                unresolved
                        .computeIfAbsent(name.name(), unused -> new ArrayList<>())
                        .add(file.fileName() + ":" + name.line());
            }
        }
        Map<LiveValue, ConstantFacade> facades = new LinkedHashMap<>();
        for (LiveValue value : graph.values()) {
            Declaration.Listing listing = value.declaration().listing();
            if (listing != null) {
                facades.put(value, new ConstantFacade(value, listing, graph, unresolved));
            }
        }
        return facades;
    }

    @Override
    public Object get() {
        return value.value();
    }

    @Override
    public void accept(Object next) {
        graph.set(value, value.type().cast(next));
    }

    @Override
    public @Nullable Object apply(String attribute) {
        Declaration declaration = value.declaration();
        Declaration.Span span = declaration.span();
        return switch (attribute) {
            case "package" -> listing.packageName();
            case "class" -> listing.className();
            case "member" -> listing.member();
            case "name" -> listing.name();
            case "type" -> value.type().type();
            case "compiled" -> declaration.compiled();
            case "derived" -> declaration.formula() != null;
            case "file" -> value.file().fileName();
            case "line" -> span.line();
            case "text" -> span.lineText();
            case "start" -> span.column();
            case "end" -> Math.min(span.lineText().length(), span.column() + span.end() - span.start());
            case "note" -> uses().note();
            case "detail" -> uses().detail();
            case "lock" -> uses().lockReason();
            default -> null;
        };
    }

    private UseSummary uses() {
        Summary known = summary;
        int changes = graph.livenessChanges();
        if (known == null || known.livenessChanges != changes) {
            known = new Summary(changes, UseSummary.of(value, graph, unresolved));
            summary = known;
        }
        return known.uses;
    }
}
