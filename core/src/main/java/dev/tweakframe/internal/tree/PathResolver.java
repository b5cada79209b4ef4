package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.PathSyntax;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds rows by path, without opening anything. Paths with a common start share the rows on the way. */
public final class PathResolver {
    private record Way(RowNode from, String segment) {}

    private final RowNode top;
    private final Map<Way, RowNode> known = new HashMap<>();
    private final Map<Branch, Function<String, @Nullable RowNode>> finders = new HashMap<>();
    private RowNode reached;
    private String missing = "";

    public PathResolver(RowNode top) {
        this.top = top.refresh();
        reached = top;
    }

    /** The row at a path below the top, freshly read, or null. */
    public @Nullable RowNode find(String path) {
        reached = top;
        for (String segment : PathSyntax.split(path)) {
            RowNode next = known.computeIfAbsent(new Way(reached, segment), this::follow);
            if (next == null) {
                missing = segment;
                return null;
            }
            reached = next.refresh();
        }
        return reached;
    }

    private @Nullable RowNode follow(Way way) {
        Branch branch = way.from.failure() == null ? way.from.branch() : null;
        try {
            return branch == null
                    ? null
                    : finders.computeIfAbsent(branch, Branch::finder).apply(way.segment);
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    /** The last row that the latest search got to. */
    public RowNode reached() {
        return reached;
    }

    /** The segment at which the latest search failed. */
    public String missing() {
        return missing;
    }
}
