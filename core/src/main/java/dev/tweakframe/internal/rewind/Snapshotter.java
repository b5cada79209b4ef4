package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import java.util.List;

/** Takes snapshots of everything that is reachable from one root, and puts them back. */
final class Snapshotter {
    /** The largest array that every JVM will make. */
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final Object root;
    private final long budget;
    private final UncapturedPlaces uncapturedPlaces;
    private final Faults faults;
    private final CodecRegistry registry;
    private final SnapshotWriter writer;
    private final HashTableGrowth tables = new HashTableGrowth();
    private int objects;
    private long shapes;

    Snapshotter(Object root, RecordingSettings settings, UncapturedPlaces uncapturedPlaces, Faults faults) {
        this.root = root;
        this.budget = settings.maxBytes();
        this.uncapturedPlaces = uncapturedPlaces;
        this.faults = faults;
        registry = new CodecRegistry(settings, uncapturedPlaces);
        writer = new SnapshotWriter(registry, uncapturedPlaces, faults);
    }

    Snapshot first() {
        if (registry.of(root).isValue()) {
            uncapturedPlaces.add(MemberLookup.label(root.getClass()), "the root has no state that can be recorded");
        }
        Snapshot snapshot = new Snapshot(affordableShape(traversal()));
        writeNewShape(snapshot);
        return snapshot;
    }

    /** Fills the snapshot, and returns the memory of what the program has let go of since the previous one. */
    long next(Snapshot snapshot, Snapshot previous) {
        if (writer.write(snapshot, previous)) {
            return writer.replacedBytes();
        }
        GraphTraversal traversal = traversal();
        snapshot.reuseFor(affordableShape(traversal));
        writeNewShape(snapshot);
        return previous.shape.bytes + departedBytes(previous, traversal);
    }

    /** Returns a line for each object that could not be put back. */
    List<String> restore(Snapshot snapshot) {
        List<SnapshotReader.Miss> misses = new SnapshotReader(snapshot, faults).run(tables.grownSince(snapshot.shape));
        UncapturedPlaces lines = new UncapturedPlaces();
        if (!misses.isEmpty()) {
            GraphTraversal traversal = traversal();
            misses.forEach(miss -> lines.add(traversal.placeOf(miss.target()), miss.reason()));
        }
        return lines.lines();
    }

    private GraphTraversal traversal() {
        GraphTraversal traversal = new GraphTraversal(root, registry, uncapturedPlaces, budget, objects);
        objects = traversal.objectsReached();
        return traversal;
    }

    /** Going back one step takes two snapshots, so that is the least that must fit. */
    private GraphShape affordableShape(GraphTraversal traversal) {
        long size = traversal.snapshotBytes();
        long least = 2 * size + traversal.shapeBytes();
        String state = "One state takes " + (traversal.complete() ? "" : "over ")
                + MemorySizes.text(size + traversal.shapeBytes());
        if (!traversal.complete() || least > budget) {
            throw new Refusal(state + ", and going back takes two, but the budget is " + MemorySizes.text(budget)
                    + ". Raise the budget or leave members out.");
        }
        if (size > MAX_ARRAY) {
            throw new Refusal(state + ", but the most is 2 GB. Leave members out.");
        }
        GraphShape shape = traversal.shape(shapes++);
        tables.follow(shape);
        return shape;
    }

    private void writeNewShape(Snapshot snapshot) {
        if (!writer.write(snapshot, null)) {
            throw new Refusal(
                    "Another thread changed the objects while they were recorded. Leave out what it changes.");
        }
    }

    private static long departedBytes(Snapshot previous, GraphTraversal traversal) {
        long bytes = 0;
        for (GraphShape.Group group : previous.shape.groups) {
            for (Object target : group.objects()) {
                bytes += traversal.reached(target) ? 0 : group.codec().weight(target);
            }
        }
        for (Object value : previous.values) {
            bytes += traversal.reached(value) ? 0 : MemorySizes.ofValue(value);
        }
        return bytes;
    }
}
