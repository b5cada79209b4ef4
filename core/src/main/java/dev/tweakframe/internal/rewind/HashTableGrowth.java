package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Spliterator;
import java.util.stream.IntStream;

/**
 * Follows the growth of the JDK's hash tables. A table cannot be made small again, and its size decides where an element
 * comes in the order of iteration, so a replay from before it grew may take another course.
 */
final class HashTableGrowth {
    private static final long NEVER = -1;

    private static final class Table {
        final Object container;
        int id;
        int mostElements;
        int doublings;
        long grewAt = NEVER;

        Table(Object container) {
            this.container = container;
        }
    }

    private final ObjectTable objects;
    private final IdentityHashMap<Object, Table> tables = new IdentityHashMap<>();
    private int sizeAfterLastCleaning = 16;

    HashTableGrowth(ObjectTable objects) {
        this.objects = objects;
    }

    /** Hears that a table is new or has changed in a step. */
    void changed(int id, long step) {
        if (tables.size() > 2 * sizeAfterLastCleaning) {
            tables.values().removeIf(table -> objects.objectOrNull(table.id) != table.container);
            sizeAfterLastCleaning = Math.max(16, tables.size());
        }
        Table table = tables.computeIfAbsent(objects.object(id), Table::new);
        table.id = id;
        Collection<?> keys =
                ((ContainerContents) Objects.requireNonNull(objects.layoutOf(id).contents())).keysOf(table.container);
        if (keys.size() > table.mostElements) {
            int doublings = doublingsOf(keys);
            // A table that has never had an element has not been made yet.
            table.grewAt = table.mostElements > 0 && doublings > table.doublings ? step : table.grewAt;
            table.doublings = doublings;
            table.mostElements = keys.size();
        }
    }

    /** A hash table's spliterator splits the range of buckets in halves, which is the only public sign of their number. */
    private static int doublingsOf(Collection<?> keys) {
        Spliterator<?> buckets = keys.spliterator();
        int splits = 0;
        while (splits < Integer.SIZE && buckets.trySplit() != null) {
            splits++;
        }
        return splits;
    }

    /** The ids of the live tables that have grown since a step. */
    IntStream grownSince(long step) {
        return tables.values().stream()
                .filter(table -> table.grewAt > step)
                .mapToInt(table -> objects.find(table.container))
                .filter(id -> id != ObjectIds.NULL);
    }

    /** Hears that the steps from this one on are recorded anew, with the tables as large as they are now. */
    void restartedAt(long step) {
        tables.values().forEach(table -> table.grewAt = Math.min(table.grewAt, step));
    }
}
