package dev.tweakframe.internal.rewind;

import dev.tweakframe.internal.fault.Faults;
import java.lang.invoke.VarHandle;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a snapshot, and checks on the way that the objects still have its shape. While they do, a step needs no
 * search, no hashing and no allocation: references are only compared, and primitives are copied in a known order.
 */
final class SnapshotWriter implements Consumer<@Nullable Object> {
    static final VarHandle COUNTS = PrimitivePacking.view(int.class);
    private static final Object[] NONE = {};
    private static final byte[] NO_BITS = {};

    private final CodecRegistry registry;
    private final UncapturedPlaces uncapturedPlaces;
    private final Faults faults;
    private byte[] bits = NO_BITS;
    private @Nullable Object[] links = NONE;
    private @Nullable Object[] values = NONE;
    private @Nullable Object[] previousValues = NONE;
    private int at;
    private int link;
    private int value;
    private boolean learning;
    private boolean fits;
    private long replacedBytes;

    SnapshotWriter(CodecRegistry registry, UncapturedPlaces uncapturedPlaces, Faults faults) {
        this.registry = registry;
        this.uncapturedPlaces = uncapturedPlaces;
        this.faults = faults;
    }

    /**
     * Fills the snapshot, and returns whether the objects had its shape.
     *
     * @param previous the step before, if it has the same shape; with null the shape is new, and gets its links here
     */
    boolean write(Snapshot snapshot, @Nullable Snapshot previous) {
        GraphShape shape = snapshot.shape;
        bits = snapshot.bits;
        links = shape.links;
        values = snapshot.values;
        previousValues = previous == null ? NONE : previous.values;
        learning = previous == null;
        at = 0;
        link = 0;
        value = 0;
        replacedBytes = 0;
        fits = true;
        for (int i = 0; fits && i < shape.groups.size(); i++) {
            GraphShape.Group group = shape.groups.get(i);
            group.codec().saveAll(group.objects(), this);
        }
        return fits && link == links.length;
    }

    /** The memory of the values that the last write found replaced since the step before. */
    long replacedBytes() {
        return replacedBytes;
    }

    byte[] bits() {
        return bits;
    }

    /** Reserves so many bytes of {@link #bits()} and returns where they start. */
    int claim(int size) {
        int start = at;
        at += size;
        return start;
    }

    void count(int count) {
        COUNTS.set(bits, claim(Integer.BYTES), count);
    }

    int references() {
        return link;
    }

    @Override
    public void accept(@Nullable Object element) {
        reference(element);
    }

    void reference(@Nullable Object target) {
        int slot = link++;
        if (slot >= links.length) {
            fits = false;
        } else if (target == null || target != links[slot]) {
            unlinked(slot, target);
        }
    }

    private void unlinked(int slot, @Nullable Object target) {
        if (links[slot] == null && isValue(target)) {
            value(target);
        } else if (learning) {
            links[slot] = target;
        } else {
            fits = false;
        }
    }

    private boolean isValue(@Nullable Object target) {
        return target == null
                || (value < previousValues.length && target == previousValues[value])
                || registry.of(target).isValue();
    }

    /** Keeps an object as it is, without looking inside. */
    private void value(@Nullable Object kept) {
        if (value >= values.length) {
            fits = false;
            return;
        }
        if (value < previousValues.length && previousValues[value] != kept) {
            replacedBytes += MemorySizes.ofValue(previousValues[value]);
        }
        values[value++] = kept;
    }

    /** Keeps what a save function returned, which counts against the budget once for as long as it is the same. */
    void copy(@Nullable Object state) {
        Object before = value < previousValues.length ? previousValues[value] : null;
        value(before instanceof SavedState copy && copy.state() == state ? copy : SavedState.of(state));
    }

    void failed(Class<?> type, Throwable fault) {
        if (uncapturedPlaces.add(
                MemberLookup.label(type), "saving it threw " + fault.getClass().getSimpleName())) {
            faults.report("Saving " + MemberLookup.label(type) + " for rewind", fault);
        }
    }
}
