package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.tree.Node;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Remembers where in a dialog each object was first seen, by identity, to mark cycles and shared objects. */
public final class Sightings {
    private static final int MOST = 4096;

    private final IdentityHashMap<Object, Node> firstSeen = new IdentityHashMap<>();

    /** Another row that shows the same object as this one, and did so first; null if there is none. */
    public @Nullable Node earlier(Node row) {
        Object object = heldBy(row);
        // Immutable things are shared all the time, and it means nothing.
        if (object == null || object instanceof Record || Types.isUnmodifiable(object)) {
            return null;
        }
        for (Node above = row.enclosing(); above != null; above = above.enclosing()) {
            if (heldBy(above) == object) {
                return above;
            }
        }
        Node first = firstSeen.get(object);
        if (first != null
                && first != row
                && heldBy(first.refreshFromRoot()) == object
                && !first.path().equals(row.path())) {
            return first;
        }
        if (first != row) {
            if (firstSeen.size() >= MOST) {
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

    public static @Nullable Object heldBy(Node row) {
        return row.control() instanceof Container container && !row.declared().has(Option.ELEMENTS)
                ? container.held()
                : null;
    }
}
