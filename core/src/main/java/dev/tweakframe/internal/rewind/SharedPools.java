package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.rewind.graph.ChangeTracker;
import dev.tweakframe.internal.rewind.graph.ObjectTable;
import dev.tweakframe.internal.rewind.graph.Reachability;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.MemberLookup;
import dev.tweakframe.internal.rewind.layout.ObjectIds;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.RecordedMember;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The pools that the recorded objects share with the rest of the program. Each is recorded from when it is found. Once
 * one is in use, the objects of its class are followed, to see whether it gives any to another owner.
 */
final class SharedPools {
    /** A pool holds a list, which holds an array, which holds the objects. */
    private static final int DEPTH = 3;

    private record Pool(Object object, Class<?> elementType) {}

    private final ChangeTracker tracker;
    private final ObjectTable table;
    private final Set<Object> all = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Pool> unused = new ArrayList<>();

    SharedPools(ChangeTracker tracker) {
        this.tracker = tracker;
        table = tracker.table();
    }

    /** Adds a pool that a static field holds. */
    void addStatic(Object pool, Class<?> elementType, String label) {
        if (all.add(pool)) {
            tracker.addRoot(pool, label);
            unused.add(new Pool(pool, elementType));
        }
    }

    /** A pool that only its own elements lead to belongs to something else, as those of libGDX's actions do. */
    void addIfFoundThroughElement(Reachability reachable, int position) {
        int parent = reachable.parentOf(position);
        ObjectLayout element = parent == Reachability.NONE ? null : table.layoutOf(reachable.idAt(parent));
        Object pool = table.object(reachable.idAt(position));
        if (element != null && element.role().isPooled() && all.add(pool)) {
            tracker.addRoot(pool, "the pool of " + MemberLookup.label(element.type()));
            follow(element.type());
        }
    }

    /** Starts to follow the elements of each pool that holds one for the first time. */
    void stepCaptured() {
        for (int i = unused.size() - 1; i >= 0; i--) {
            Pool pool = unused.get(i);
            if (holds(table.find(pool.object()), pool.elementType(), DEPTH)) {
                follow(unused.remove(i).elementType());
            }
        }
    }

    private void follow(Class<?> elementType) {
        tracker.followExactly(layout -> elementType.isAssignableFrom(layout.type()));
    }

    private boolean holds(int id, Class<?> elementType, int depth) {
        if (id == ObjectIds.NULL || depth == 0) {
            return elementType.isInstance(table.objectOrNull(id));
        }
        ObjectLayout layout = table.layoutOf(id);
        for (int i = 0; i < layout.members().size(); i++) {
            RecordedMember member = layout.members().get(i);
            if (member.isReference() && holds((int) table.bitsOf(id, member), elementType, depth - 1)) {
                return true;
            }
        }
        Contents contents = layout.contents();
        return contents != null
                && contents.holdsReferences()
                && table.contentsOf(id)[0] > 0
                && elementType.isInstance(table.objectOrNull(table.contentsOf(id)[1]));
    }

    /** Whether the shortest way to an object is through one of the pools. */
    boolean isWaitingInOne(Reachability reachable, int position) {
        int at = position;
        for (int depth = 0; depth < DEPTH && reachable.parentOf(at) != Reachability.NONE; depth++) {
            at = reachable.parentOf(at);
        }
        return reachable.parentOf(at) == Reachability.NONE && all.contains(table.object(reachable.idAt(at)));
    }
}
