package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectIds;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The objects that a graph is recorded from. */
public final class Roots {
    private static final class Root {
        final Object object;
        final String label;
        int id;

        Root(Object object, String label) {
            this.object = object;
            this.label = label;
        }
    }

    private final List<Root> all = new ArrayList<>();

    /** Adds a root, from the next search on. Returns whether it is new. */
    boolean add(Object object, String label) {
        return !contains(object) && all.add(new Root(object, label));
    }

    public boolean contains(Object object) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).object == object) {
                return true;
            }
        }
        return false;
    }

    public int size() {
        return all.size();
    }

    public Object object(int index) {
        return all.get(index).object;
    }

    public String label(int index) {
        return all.get(index).label;
    }

    /** The index of the root that is this object. The one that the program gave first has index 0. */
    public int indexOf(Object object) {
        return IntStream.range(0, all.size())
                .filter(i -> object(i) == object)
                .findFirst()
                .orElse(0);
    }

    /** The id of a root at the table's step, or {@link ObjectIds#NULL} if it was not recorded yet. */
    int idAt(int index, ObjectTable table) {
        Root root = all.get(index);
        return table.isLive(root.id) && table.objectOrNull(root.id) == root.object ? root.id : ObjectIds.NULL;
    }

    void setId(int index, int id) {
        all.get(index).id = id;
    }
}
