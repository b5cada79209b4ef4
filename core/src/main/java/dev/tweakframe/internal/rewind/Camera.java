package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.fault.Faults;
import dev.tweakframe.internal.fault.Refusal;
import java.util.List;

/** Takes snapshots of everything that is reachable from one root, and puts them back. */
final class Camera {
    /** The largest array that every JVM will make. */
    private static final int MAX_ARRAY = Integer.MAX_VALUE - 8;

    private final Object root;
    private final long budget;
    private final Gaps gaps;
    private final Faults faults;
    private final Kinds kinds;
    private final Tape tape;
    private final Tables tables = new Tables();
    private int objects;
    private long shapes;

    Camera(Object root, Rules rules, Gaps gaps, Faults faults) {
        this.root = root;
        this.budget = rules.maxBytes();
        this.gaps = gaps;
        this.faults = faults;
        kinds = new Kinds(rules, gaps);
        tape = new Tape(kinds, gaps, faults);
    }

    Snapshot first() {
        if (kinds.of(root).isValue()) {
            gaps.add(Accessors.label(root.getClass()), "the root has no state that can be recorded");
        }
        Snapshot snapshot = new Snapshot(affordableShape(walk()));
        writeNewShape(snapshot);
        return snapshot;
    }

    /** Fills the snapshot, and returns the memory of what the program has let go of since the previous one. */
    long next(Snapshot snapshot, Snapshot previous) {
        if (tape.write(snapshot, previous)) {
            return tape.replacedBytes();
        }
        Walk walk = walk();
        snapshot.reuseFor(affordableShape(walk));
        writeNewShape(snapshot);
        return previous.shape.bytes + departedBytes(previous, walk);
    }

    /** Returns a line for each object that could not be put back. */
    List<String> restore(Snapshot snapshot) {
        List<Playback.Miss> misses = new Playback(snapshot, faults).run(tables.grownSince(snapshot.shape));
        Gaps lines = new Gaps();
        if (!misses.isEmpty()) {
            Walk walk = walk();
            misses.forEach(miss -> lines.add(walk.placeOf(miss.target()), miss.reason()));
        }
        return lines.lines();
    }

    private Walk walk() {
        Walk walk = new Walk(root, kinds, gaps, budget, objects);
        objects = walk.objectsReached();
        return walk;
    }

    /** Going back one step takes two snapshots, so that is the least that must fit. */
    private Shape affordableShape(Walk walk) {
        long size = walk.snapshotBytes();
        long least = 2 * size + walk.shapeBytes();
        String state = "One state takes " + (walk.complete() ? "" : "over ") + Sizes.text(size + walk.shapeBytes());
        if (!walk.complete() || least > budget) {
            throw new Refusal(state + ", and going back takes two, but the budget is " + Sizes.text(budget)
                    + ". Raise the budget or leave members out.");
        }
        if (size > MAX_ARRAY) {
            throw new Refusal(state + ", but the most is 2 GB. Leave members out.");
        }
        Shape shape = walk.shape(shapes++);
        tables.follow(shape);
        return shape;
    }

    private void writeNewShape(Snapshot snapshot) {
        if (!tape.write(snapshot, null)) {
            throw new Refusal(
                    "Another thread changed the objects while they were recorded. Leave out what it changes.");
        }
    }

    private static long departedBytes(Snapshot previous, Walk walk) {
        long bytes = 0;
        for (Shape.Group group : previous.shape.groups) {
            for (Object target : group.objects()) {
                bytes += walk.reached(target) ? 0 : group.codec().weight(target);
            }
        }
        for (Object value : previous.values) {
            bytes += walk.reached(value) ? 0 : Sizes.ofValue(value);
        }
        return bytes;
    }
}
