package dev.tweakframe.internal.rewind.layout;

import java.util.ConcurrentModificationException;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a sequence of references as a count followed by ids. One instance serves one sequence after another. */
final class ReferenceSequence implements Consumer<@Nullable Object>, BiConsumer<@Nullable Object, @Nullable Object> {
    /** How many neighbours may have been removed together for an element still to be found without hashing. */
    private static final int LOOK_AHEAD = 4;

    /** More than other threads add to a concurrent collection while it is read. */
    private static final int MOST_UNEXPECTED = 100_000;

    private static final int[] NONE = {};

    private int[] recorded = NONE;
    private int recordedCount;
    private WordBuffer buffer = new WordBuffer();
    private @Nullable ObjectIds ids;
    private int count;
    private int expectedCount;

    /** How far the last element that had moved was from its recorded index. Its successors have mostly moved alike. */
    private int shift;

    void begin(int expectedCount, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        this.expectedCount = expectedCount;
        this.recorded = recorded;
        this.buffer = buffer;
        this.ids = ids;
        recordedCount = recorded.length == 0 ? 0 : Math.max(0, recorded[0]);
        count = 0;
        shift = 0;
    }

    /**
     * Throws if a container has given far more references than its size says. Two threads that write to a tree at once
     * can link it into a cycle, and reading that to its end would use up the heap.
     */
    static void requirePlausible(int count, int expectedCount) {
        if (count - expectedCount > MOST_UNEXPECTED) {
            throw new ConcurrentModificationException("It has far more elements than its size says");
        }
    }

    @Override
    public void accept(@Nullable Object element) {
        ObjectIds known = Objects.requireNonNull(ids);
        int at = ++count;
        requirePlausible(at, expectedCount);
        int id = at <= recordedCount ? recorded[at] : ObjectIds.NULL;
        if (known.objectOf(id) != element) {
            known.referenceChanged(id);
            id = element == null ? ObjectIds.NULL : idOfMoved(element, at, known);
        }
        buffer.withRoomFor(at + 1)[at] = id;
    }

    @Override
    public void accept(@Nullable Object key, @Nullable Object value) {
        accept(key);
        accept(value);
    }

    private int idOfMoved(Object element, int at, ObjectIds known) {
        for (int tried = 0; tried <= LOOK_AHEAD + 1; tried++) {
            int from = at + shift + (tried <= LOOK_AHEAD ? tried : -1);
            if (from > 0 && from <= recordedCount && known.objectOf(recorded[from]) == element) {
                shift = from - at;
                return recorded[from];
            }
        }
        return known.idOf(element);
    }

    /** Returns the number of words that were written. */
    int end() {
        for (int at = count + 1; at <= recordedCount; at++) {
            Objects.requireNonNull(ids).referenceChanged(recorded[at]);
        }
        buffer.words()[0] = count;
        return count + 1;
    }
}
