package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.PathSyntax;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds rows by path, without opening anything. Paths with a common start share the rows on the way. */
public final class PathResolver {
    private record Lookup(RowNode from, String segment) {}

    private final RowNode top;
    private final Map<Lookup, RowNode> known = new HashMap<>();
    private final Map<Branch, Function<String, @Nullable RowNode>> finders = new HashMap<>();
    private RowNode reached;
    private String missing = "";

    public PathResolver(RowNode top) {
        this.top = top.refresh();
        reached = top;
    }

    /** The row at a path below the top, freshly read, or null. */
    public @Nullable RowNode find(String path) {
        return find(PathSyntax.split(path));
    }

    /** The same, for a path that is split into its segments. */
    public @Nullable RowNode find(List<String> path) {
        reached = top;
        for (Iterator<String> segments = path.iterator(); segments.hasNext(); ) {
            String segment = segments.next();
            RowNode next = known.computeIfAbsent(new Lookup(reached, segment), this::follow);
            // A dialog's own rows may each stand for several segments, as the class game.Drop does among the constants.
            for (String joined = segment; next == null && isSpecList(reached) && segments.hasNext(); ) {
                joined += "." + segments.next();
                next = known.computeIfAbsent(new Lookup(reached, joined), this::follow);
            }
            if (next == null) {
                missing = segment;
                return null;
            }
            reached = next.refresh();
        }
        return reached;
    }

    private static boolean isSpecList(RowNode row) {
        return row.isRoot() && !row.declared().children().isEmpty();
    }

    private @Nullable RowNode follow(Lookup lookup) {
        try {
            RowNode child = childOf(lookup.from, lookup.segment);
            RowNode stored = child != null ? null : lookup.from.owner().asStored(lookup.from);
            return stored != null ? childOf(stored, lookup.segment) : child;
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    private @Nullable RowNode childOf(RowNode row, String segment) {
        Branch branch = row.failure() == null ? row.branch() : null;
        return branch == null
                ? null
                : finders.computeIfAbsent(branch, Branch::finder).apply(segment);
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
