package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Records;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.tree.RowNode;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers where in a dialog each object was first seen, by identity, to mark cycles and shared objects. */
public final class SeenObjects {
    private static final int MAX_COUNT = 4096;

    private final IdentityHashMap<Object, RowNode> firstSeen = new IdentityHashMap<>();

    /** Another row that shows the same object as this one, and did so first; null if there is none. */
    public @Nullable RowNode earlier(RowNode row) {
        Object object = heldBy(row);
        // Immutable objects are often shared, and marking that would tell the user nothing.
        if (object == null || Records.isRecord(object) || Types.isUnmodifiable(object)) {
            return null;
        }
        for (RowNode above = row.enclosing(); above != null; above = above.enclosing()) {
            if (heldBy(above) == object) {
                return above;
            }
        }
        RowNode first = firstSeen.get(object);
        if (first != null
                && first != row
                && heldBy(first.refreshFromRoot()) == object
                && !first.path().equals(row.path())) {
            return first;
        }
        if (first != row) {
            if (firstSeen.size() >= MAX_COUNT) {
                firstSeen.clear();
            }
            firstSeen.put(object, row);
        }
        return null;
    }

    /** Lets go of an object that a row no longer shows. */
    public void forget(@Nullable Object object) {
        firstSeen.remove(object);
    }

    public static @Nullable Object heldBy(RowNode row) {
        return row.control() instanceof Container container && !row.declared().has(Attribute.ELEMENTS)
                ? container.held()
                : null;
    }
}
