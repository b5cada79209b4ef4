package dev.tweakframe.internal.tree;

import dev.tweakframe.internal.spec.Steps;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds rows by path, without opening anything. Paths with a common start share the rows on the way. */
public final class Finder {
    private record Way(Node from, String step) {}

    private final Node top;
    private final Map<Way, Node> known = new HashMap<>();
    private final Map<Branch, Function<String, @Nullable Node>> finders = new HashMap<>();
    private Node reached;
    private String missing = "";

    public Finder(Node top) {
        this.top = top.refresh();
        reached = top;
    }

    /** The row at a path below the top, freshly read, or null. */
    public @Nullable Node find(String path) {
        reached = top;
        for (String step : Steps.split(path)) {
            Node next = known.computeIfAbsent(new Way(reached, step), this::follow);
            if (next == null) {
                missing = step;
                return null;
            }
            reached = next.refresh();
        }
        return reached;
    }

    private @Nullable Node follow(Way way) {
        Branch branch = way.from.failure() == null ? way.from.branch() : null;
        try {
            return branch == null
                    ? null
                    : finders.computeIfAbsent(branch, Branch::finder).apply(way.step);
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    /** The last row that the latest search got to. */
    public Node reached() {
        return reached;
    }

    /** The step at which the latest search failed. */
    public String missing() {
        return missing;
    }
}
