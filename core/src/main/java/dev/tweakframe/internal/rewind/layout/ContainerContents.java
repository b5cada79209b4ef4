package dev.tweakframe.internal.rewind.layout;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The references that a collection or a map of the JDK holds, read and written through its public methods. */
public abstract sealed class ContainerContents implements Contents permits CollectionContents, MapContents {
    private final ReferenceSequence sequence = new ReferenceSequence();
    private final boolean hashOrdered;
    private final int bytesPerElement;

    ContainerContents(Class<?> type) {
        hashOrdered = (HashMap.class.isAssignableFrom(type) && !LinkedHashMap.class.isAssignableFrom(type))
                || (HashSet.class.isAssignableFrom(type) && !LinkedHashSet.class.isAssignableFrom(type))
                || ConcurrentHashMap.class.isAssignableFrom(type);
        boolean inAnArray = RandomAccess.class.isAssignableFrom(type) || type == ArrayDeque.class;
        bytesPerElement = inAnArray ? MemorySizes.REFERENCE * 3 / 2 : MemorySizes.NODE;
    }

    /** Hands over the contents in their order, without allocating where the container allows. */
    abstract void readInto(Object container, ReferenceSequence sink);

    /** Whether it can quickly be seen that the container holds what was recorded. */
    abstract boolean isUnchanged(Object container, int[] recorded, ObjectIds ids);

    /** The contents in their order: for a map, each key followed by its value. */
    public abstract List<@Nullable Object> list(Object container);

    /** Makes these the contents. If the container cannot take them, it throws before it has changed anything. */
    public abstract void refill(Object container, List<@Nullable Object> contents);

    /** Whether the container finds each of its keys, which it does not if a key's hash code or rank has changed. */
    public abstract boolean findsKeys(Object container, List<@Nullable Object> contents);

    /** How many references stand for one element: two for a map. */
    public abstract int referencesPerElement();

    /** The keys of a map, or the collection itself. */
    public abstract Collection<?> keysOf(Object container);

    /** Whether the order of iteration follows from the hash codes and the size of the table. */
    public final boolean isHashOrdered() {
        return hashOrdered;
    }

    @Override
    public final int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        sequence.begin(sizeOf(target) * referencesPerElement(), recorded, buffer, ids);
        readInto(target, sequence);
        return sequence.end();
    }

    @Override
    public final int withoutUnchanged(int firstId, int mask, int[][] recorded, ObjectIds ids) {
        int changed = mask;
        try {
            for (int left = mask; left != 0; left &= left - 1) {
                int slot = Integer.numberOfTrailingZeros(left);
                Object container = Objects.requireNonNull(ids.objectOf(firstId + slot));
                changed ^= isUnchanged(container, recorded[slot], ids) ? 1 << slot : 0;
            }
        } catch (RuntimeException unreadable) {
            // The rest are read in full, which reports the one that throws.
        }
        return changed;
    }

    /** The references that words stand for. */
    public static List<@Nullable Object> decode(int[] words, ObjectIds ids) {
        @Nullable Object[] contents = new Object[words[0]];
        Arrays.setAll(contents, i -> ids.objectOf(words[i + 1]));
        return Arrays.asList(contents);
    }

    @Override
    public final void write(Object target, int[] words, ObjectIds ids) {
        refill(target, decode(words, ids));
    }

    private static int sizeOf(Object container) {
        return container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
    }

    @Override
    public final long bytesOf(Object target) {
        try {
            int size = sizeOf(target);
            return size == 0 ? 0 : MemorySizes.SMALLEST_BACKING_ARRAY + (long) size * bytesPerElement;
        } catch (RuntimeException unreadable) {
            return 0;
        }
    }

    @Override
    public final boolean holdsReferences() {
        return true;
    }
}
