package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectIds;
import java.util.function.IntConsumer;

/**
 * The objects that can be reached from the roots in the table's copy of the graph, and a shortest way to each. It goes
 * breadth first, so no depth can overflow the stack. An object's <em>position</em> is its place in that order.
 */
public final class Reachability {
    /** The parent of a root. */
    public static final int NONE = -1;

    final IdSet reached = new IdSet();

    private final ObjectTable table;
    private final IntList ids = new IntList();
    private final IntList parents = new IntList();
    private final IntList notable = new IntList();

    Reachability(ObjectTable table) {
        this.table = table;
    }

    void reset() {
        reached.clear();
        reached.add(ObjectIds.NULL);
        ids.clear();
        parents.clear();
        notable.clear();
    }

    void addRoot(int id) {
        visit(id, NONE);
    }

    /** Keeps the search from reaching an object, and so from going through it. */
    void block(int id) {
        reached.add(id);
    }

    /** Searches from the roots. {@code beforeReading} gets each id before the object's words are looked at. */
    void search(IntConsumer beforeReading) {
        for (int position = 0; position < ids.size(); position++) {
            int id = ids.get(position);
            beforeReading.accept(id);
            Page page = table.pageOf(id);
            if (page.recordedClass.notable) {
                notable.add(position);
            }
            int at = page.offsetOf(id);
            for (int offset : page.layout.referenceOffsets()) {
                visit(page.members[at + offset], position);
            }
            if (page.recordedClass.hasReferenceContents) {
                int[] words = page.contents[Page.slotOf(id)];
                for (int word = 1, last = words[0]; word <= last; word++) {
                    visit(words[word], position);
                }
            }
        }
    }

    private void visit(int id, int parent) {
        if (id != ObjectIds.NULL && reached.add(id)) {
            ids.add(id);
            parents.add(parent);
        }
    }

    public int size() {
        return ids.size();
    }

    public int idAt(int position) {
        return ids.get(position);
    }

    /** The position of the object through which this one was reached. */
    public int parentOf(int position) {
        return parents.get(position);
    }

    /** Searches the whole list. Returns {@link #NONE} for an object that was not reached. */
    public int positionOf(int id) {
        for (int position = 0; position < ids.size() && reached.contains(id); position++) {
            if (ids.get(position) == id) {
                return position;
            }
        }
        return NONE;
    }

    /** The positions of resources, pools, hash tables and whatever has state that cannot be recorded. */
    public IntList notable() {
        return notable;
    }

    long bytes() {
        return ids.bytes() + parents.bytes() + notable.bytes();
    }
}
