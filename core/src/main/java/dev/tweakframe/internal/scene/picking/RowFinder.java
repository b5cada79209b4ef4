package dev.tweakframe.internal.scene.picking;

import dev.tweakframe.internal.scene.coordinates.Elements;
import dev.tweakframe.internal.tree.Branch;
import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the row with the shortest path that shows an object. A dialog that is opened from there has a path from the
 * program's own dialog, so a preset finds its edits again in the next run.
 */
final class RowFinder {
    private static final int MAX_OPENED = 3_000;
    private static final int MAX_SEEN = 2 * Elements.MAX_COUNT;

    private final Object wanted;
    private final Queue<RowNode> waiting = new ArrayDeque<>();
    private final Set<Object> queuedObjects = Collections.newSetFromMap(new IdentityHashMap<>());
    private int seen;

    private RowFinder(Object wanted) {
        this.wanted = wanted;
    }

    /** Searches breadth first, and gives up after a bounded number of rows. */
    static @Nullable RowNode find(List<RowNode> starts, Object wanted) {
        RowFinder finder = new RowFinder(wanted);
        RowNode found = finder.lookAt(starts.iterator());
        for (int opened = 0; found == null && opened < MAX_OPENED && !finder.waiting.isEmpty(); opened++) {
            found = finder.lookInside(finder.waiting.remove());
        }
        return found == null ? null : found.refresh();
    }

    private @Nullable RowNode lookInside(RowNode row) {
        Branch branch = row.refresh().failure() == null ? row.branch() : null;
        try {
            return branch == null ? null : lookAt(branch.scan());
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    private @Nullable RowNode lookAt(Iterator<RowNode> rows) {
        for (; rows.hasNext() && seen < MAX_SEEN; seen++) {
            RowNode row = rows.next();
            if (!row.declared().children().isEmpty()) {
                waiting.add(row);
            } else if (!row.declared().slot().type().isPrimitive()) {
                Object object = read(row);
                if (object == wanted) {
                    return row;
                } else if (object != null && waiting.size() < MAX_OPENED && queuedObjects.add(object)) {
                    waiting.add(row);
                }
            }
        }
        return null;
    }

    private static @Nullable Object read(RowNode row) {
        try {
            return row.declared().slot().read();
        } catch (RuntimeException unreadable) {
            return null;
        }
    }
}
