package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectIds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds the id of a live object. Each entry holds a hash code beside its id, so that a search looks at few objects.
 *
 * <p>The entries of dead objects stay until the index is half full. One sweep through it then costs far less than
 * looking each of them up.
 */
final class IdentityIndex {
    private final IdSet live;
    private final IdSet indexed = new IdSet();

    private long[] entries = new long[64];
    private int size;

    IdentityIndex(IdSet live) {
        this.live = live;
    }

    /** Returns {@link ObjectIds#NULL} if the object is not there. */
    int find(Object object, @Nullable Object[] objects) {
        int hash = System.identityHashCode(object);
        for (int at = home(hash); entries[at] != 0; at = after(at)) {
            int id = (int) entries[at];
            if (hashOf(entries[at]) == hash && objects[id] == object && live.contains(id)) {
                return id;
            }
        }
        return ObjectIds.NULL;
    }

    /** The live ids of a page that have no entry. */
    int missingFrom(int page) {
        return live.mask(page) & ~indexed.mask(page);
    }

    void add(Object object, int id) {
        if (size >= entries.length / 2) {
            makeRoom();
        }
        size++;
        indexed.add(id);
        insert((long) System.identityHashCode(object) << Integer.SIZE | id);
    }

    private void makeRoom() {
        dropDead();
        if (size > entries.length * 3L / 8) {
            long[] old = entries;
            entries = new long[2 * old.length];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::insert);
        }
    }

    /** Starts at a gap, so that each entry that stays moves to its own place or to one that has been dealt with. */
    private void dropDead() {
        int gap = 0;
        while (entries[gap] != 0) {
            gap++;
        }
        for (int at = after(gap); at != gap; at = after(at)) {
            long entry = entries[at];
            entries[at] = 0;
            if (live.contains((int) entry)) {
                insert(entry);
            } else if (entry != 0) {
                indexed.remove((int) entry);
                size--;
            }
        }
    }

    private void insert(long entry) {
        int at = home(hashOf(entry));
        while (entries[at] != 0) {
            at = after(at);
        }
        entries[at] = entry;
    }

    /** Removes an id if it is there, and moves later entries into the hole so that each can still be found. */
    void remove(int id, @Nullable Object[] objects) {
        if (!indexed.contains(id)) {
            return;
        }
        indexed.remove(id);
        int hole = home(System.identityHashCode(objects[id]));
        while ((int) entries[hole] != id) {
            hole = after(hole);
        }
        int mask = entries.length - 1;
        for (int at = after(hole); entries[at] != 0; at = after(at)) {
            if ((at - home(hashOf(entries[at])) & mask) >= (at - hole & mask)) {
                entries[hole] = entries[at];
                hole = at;
            }
        }
        entries[hole] = 0;
        size--;
    }

    long bytes() {
        return (long) entries.length * Long.BYTES;
    }

    private static int hashOf(long entry) {
        return (int) (entry >>> Integer.SIZE);
    }

    private int home(int hash) {
        return hash & (entries.length - 1);
    }

    private int after(int at) {
        return (at + 1) & (entries.length - 1);
    }
}
