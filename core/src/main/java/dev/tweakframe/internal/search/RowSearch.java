package dev.tweakframe.internal.search;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.ObjectBranch;
import dev.tweakframe.internal.inspect.SeenObjects;
import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.tree.RowPaths;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks for rows by name, also in parts of a graph that were never opened. It goes breadth first, a slice of time per
 * frame, and visits each object once. On the frame's thread.
 */
public final class RowSearch {
    public static final int MAX_ROWS = 200_000;
    public static final int MAX_DEPTH = 30;

    /** How many rows of one container are looked at before the others get a turn. */
    private static final int BATCH = 64;

    /** Takes each match as it is found. */
    public interface Hits {
        /** Returns false to end the search, because there is no room for more. */
        boolean add(RowNode row, String caption, int score);
    }

    private record Open(Iterator<RowNode> rows, String caption, int depth) {}

    private final Query query;
    private final Hits hits;
    private final Queue<Open> queue = new ArrayDeque<>();
    private final Set<Object> visited = Collections.newSetFromMap(new IdentityHashMap<>());
    private int rows;
    private String limit = "";

    public RowSearch(Query query, List<DialogModel> dialogs, Hits hits) {
        this.query = query;
        this.hits = hits;
        dialogs.forEach(dialog -> enter(readIfItMayHaveRows(dialog.root()), "", 0));
    }

    public boolean isDone() {
        return queue.isEmpty();
    }

    /** Why some rows were not looked at; empty if all were. */
    public String limit() {
        return limit;
    }

    /** Searches on for about so long. */
    public void run(long nanos) {
        long start = System.nanoTime();
        while (!isDone() && System.nanoTime() - start < nanos) {
            Open open = queue.remove();
            try {
                if (takeBatch(open)) {
                    queue.add(open);
                }
            } catch (RuntimeException changedMeanwhile) {
                limit = "Skipped the rest of " + (open.caption.isEmpty() ? "a collection" : open.caption)
                        + ", which changed or could not be read.";
            }
        }
        if (isDone()) {
            visited.clear();
        }
    }

    private boolean takeBatch(Open open) {
        for (int i = 0; i < BATCH; i++) {
            if (!open.rows.hasNext()) {
                return false;
            }
            if (++rows > MAX_ROWS) {
                return stop("Stopped at the limit of " + MAX_ROWS + " rows.");
            }
            RowNode row = open.rows.next();
            if (!row.passesCondition()) {
                continue;
            }
            String caption = RowPaths.caption(open.caption, row);
            boolean named = !row.label().isEmpty() && row.declared().kind() != FieldDefinition.Kind.TEXT;
            RowNode read = readIfItMayHaveRows(row);
            int score = Math.min(named ? query.score(open.caption, row.label()) : Query.NO_MATCH, scoreOfObject(read));
            if (score != Query.NO_MATCH && !hits.add(row, caption, score)) {
                return stop("Stopped at the limit of results. Type more letters.");
            }
            enter(read, caption, open.depth + 1);
        }
        return true;
    }

    private boolean stop(String why) {
        limit = why;
        queue.clear();
        return false;
    }

    /** A value's row is copied, so that the dialog does not keep what the search opens. Null for a row that has nothing inside. */
    private static @Nullable RowNode readIfItMayHaveRows(RowNode row) {
        FieldDefinition field = row.declared();
        if (field.kind() != FieldDefinition.Kind.VALUE) {
            return field.children().isEmpty() ? null : row.refresh();
        }
        return Types.zero(field.slot().type()) != null
                ? null
                : row.detachedCopy(field, row.index()).refresh();
    }

    /** How well an object's name or class fits. Only the typed text itself counts, or nearly every object would match. */
    private int scoreOfObject(@Nullable RowNode row) {
        if (row == null || !(row.control() instanceof ObjectBranch object) || object.held() == null) {
            return Query.NO_MATCH;
        }
        String className = Members.of(object.held().getClass()).simpleName();
        return query.isIn(object.name()) || query.isIn(className) ? Query.LITERAL : Query.NO_MATCH;
    }

    private void enter(@Nullable RowNode row, String caption, int depth) {
        if (row == null) {
            return;
        }
        Branch branch = row.failure() == null ? row.branch() : null;
        Object object = SeenObjects.heldBy(row);
        if (branch == null || (object != null && !visited.add(object)) || holdsOnlyNumbers(row)) {
            return;
        }
        if (depth >= MAX_DEPTH) {
            limit = "Did not look deeper than " + MAX_DEPTH + " levels.";
            return;
        }
        try {
            queue.add(new Open(branch.scan(), caption, depth));
        } catch (RuntimeException unreadable) {
            limit = "Skipped " + caption + ", which could not be read.";
        }
    }

    /** Elements that are plain values have no names and no rows inside, so the search skips them. */
    private static boolean holdsOnlyNumbers(RowNode row) {
        return row.control() instanceof ElementsBranch elements
                && !(elements.elements() instanceof Map)
                && Types.zero(Types.raw(elements.elementType())) != null;
    }
}
