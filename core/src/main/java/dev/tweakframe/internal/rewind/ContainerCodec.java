package dev.tweakframe.internal.rewind;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies a collection or a map of the JDK as the sequence of references that it holds. */
abstract sealed class ContainerCodec implements Codec permits CollectionCodec, MapCodec {
    private static final int UNREADABLE = -1;
    private static final int BYTES_PER_REFERENCE = 16;

    /** Hands over the contents in their order, without allocating where the container allows. */
    abstract void read(Object container, Consumer<@Nullable Object> sink);

    /** Makes these the contents. Must throw before any change if the container cannot take them back. */
    abstract void refill(Object container, List<@Nullable Object> contents);

    /** Whether each key is still filed under its hash or rank, now that the keys' own fields are restored. */
    abstract boolean finds(Object container, List<@Nullable Object> contents);

    @Override
    public final void survey(Object target, GraphTraversal traversal) {
        traversal.keep(this, target, Integer.BYTES);
        try {
            followComparator(target, traversal);
            read(target, traversal);
        } catch (RuntimeException e) {
            traversal.gap(target.getClass().getName() + " threw " + e.getClass().getSimpleName() + " when it was read");
        }
    }

    @Override
    public final void save(Object target, SnapshotWriter writer) {
        int before = writer.references();
        try {
            read(target, writer);
            writer.count(writer.references() - before);
        } catch (RuntimeException e) {
            // The references that were read before the failure are on the tape, and must be skipped.
            writer.count(UNREADABLE - (writer.references() - before));
        }
    }

    @Override
    public final void restore(Object target, SnapshotReader reader) {
        int count = reader.count();
        @Nullable Object[] saved = new Object[count < 0 ? UNREADABLE - count : count];
        for (int i = 0; i < saved.length; i++) {
            saved[i] = reader.reference();
        }
        if (count < 0) {
            reader.gap(target, "could not be read at that step");
        } else {
            reader.refillLater(new ContainerRefill(this, target, Arrays.asList(saved)));
        }
    }

    @Override
    public final long weight(Object target) {
        try {
            return MemorySizes.HEADER + (long) contents(target).size() * BYTES_PER_REFERENCE;
        } catch (RuntimeException unreadable) {
            return MemorySizes.HEADER;
        }
    }

    final List<@Nullable Object> contents(Object container) {
        List<@Nullable Object> contents = new ArrayList<>();
        read(container, contents::add);
        return contents;
    }

    /** The program's own comparator may have state. */
    private static void followComparator(Object container, GraphTraversal traversal) {
        Comparator<?> order = container instanceof SortedSet<?> set
                ? set.comparator()
                : container instanceof SortedMap<?, ?> map
                        ? map.comparator()
                        : container instanceof PriorityQueue<?> queue ? queue.comparator() : null;
        if (order != null && !JdkCodecs.owns(order.getClass())) {
            traversal.follow(order, null);
        }
    }
}
