package dev.tweakframe.internal.rewind;

import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Follows the growth of hash tables. A table cannot be made small again, and its size decides where a new element goes in
 * the order of iteration, so a replay from before it grew may take another course.
 */
final class HashTableGrowth {
    private static final int SMALLEST = 16;

    /** The buckets that a table has needed at most, and the shape in which it first did. */
    private record Growth(long buckets, long shape) {}

    private IdentityHashMap<Object, Growth> growths = new IdentityHashMap<>();

    /** Call this for each new shape: no table can grow without one. */
    void follow(GraphShape shape) {
        IdentityHashMap<Object, Growth> now = new IdentityHashMap<>();
        for (GraphShape.Group group : shape.groups) {
            if (group.codec() instanceof ContainerCodec && isHashed(group.objects()[0])) {
                for (Object table : group.objects()) {
                    now.put(table, growthOf(table, shape));
                }
            }
        }
        growths = now;
    }

    private Growth growthOf(Object table, GraphShape shape) {
        Growth known = growths.get(table);
        long buckets = bucketsOf(table);
        if (known == null) {
            return new Growth(buckets, 0);
        }
        return buckets > known.buckets ? new Growth(buckets, shape.serial) : known;
    }

    /** The tables that a shape had, and that have grown since. */
    List<Object> grownSince(GraphShape shape) {
        return shape.groups.stream()
                .filter(group -> group.codec() instanceof ContainerCodec)
                .flatMap(group -> List.of(group.objects()).stream())
                .filter(table -> growths.containsKey(table) && growths.get(table).shape > shape.serial)
                .toList();
    }

    static boolean isHashed(Object container) {
        return (container instanceof HashMap && !(container instanceof LinkedHashMap))
                || (container instanceof HashSet && !(container instanceof LinkedHashSet))
                || container instanceof ConcurrentHashMap;
    }

    /** At the default load factor. */
    private static long bucketsOf(Object table) {
        int size = table instanceof Set<?> set ? set.size() : ((Map<?, ?>) table).size();
        long buckets = SMALLEST;
        while (size > buckets * 3 / 4) {
            buckets *= 2;
        }
        return buckets;
    }
}
