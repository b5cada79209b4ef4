package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectIds;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Finds the id of an object. Each entry holds a hash code beside its id, so that a search looks at few objects. */
final class IdentityIndex {
    private long[] entries = new long[64];
    private int size;

    /** Returns {@link ObjectIds#NULL} if the object is not there. */
    int find(Object object, @Nullable Object[] objects) {
        int hash = System.identityHashCode(object);
        for (int at = home(hash); entries[at] != 0; at = after(at)) {
            if (hashOf(entries[at]) == hash && objects[(int) entries[at]] == object) {
                return (int) entries[at];
            }
        }
        return ObjectIds.NULL;
    }

    void add(Object object, int id) {
        if (++size * 5L > entries.length * 2L) {
            long[] old = entries;
            entries = new long[2 * old.length];
            Arrays.stream(old).filter(entry -> entry != 0).forEach(this::insert);
        }
        insert((long) System.identityHashCode(object) << Integer.SIZE | id);
    }

    private void insert(long entry) {
        int at = home(hashOf(entry));
        while (entries[at] != 0) {
            at = after(at);
        }
        entries[at] = entry;
    }

    /** Removes an id that is there, and moves later entries into the hole so that each can still be found. */
    void remove(Object object, int id) {
        int hole = home(System.identityHashCode(object));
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
