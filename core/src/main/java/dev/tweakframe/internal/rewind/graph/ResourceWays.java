package dev.tweakframe.internal.rewind.graph;

/**
 * The objects on one way from a root to each resource, and to any other object whose lifetime is followed exactly. As
 * long as these hold the same references, no such object has left the graph.
 */
final class ResourceWays {
    /** With the objects at the ends. */
    private final IdSet onWay = new IdSet();

    /** The objects that refer to the next one on a way. */
    private final IdSet holders = new IdSet();

    void takeFrom(Reachability reachable, ObjectTable table) {
        onWay.clear();
        holders.clear();
        for (int i = 0; i < reachable.notable().size(); i++) {
            int position = reachable.notable().get(i);
            if (table.pageOf(reachable.idAt(position)).recordedClass.exactLifetime) {
                addWayTo(position, reachable);
            }
        }
    }

    private void addWayTo(int end, Reachability reachable) {
        int position = end;
        while (onWay.add(reachable.idAt(position)) && reachable.parentOf(position) != Reachability.NONE) {
            position = reachable.parentOf(position);
            holders.add(reachable.idAt(position));
        }
    }

    boolean contains(int id) {
        return onWay.contains(id);
    }

    /** The holders in a page. */
    int holderMask(int page) {
        return holders.mask(page);
    }
}
