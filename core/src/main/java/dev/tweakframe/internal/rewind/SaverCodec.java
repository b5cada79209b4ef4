package dev.tweakframe.internal.rewind;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** Copies an object through a pair of functions, which may be the program's and so may throw anything. */
record SaverCodec<T, S>(
        Class<T> type, Function<? super T, ? extends S> saver, BiConsumer<? super T, ? super S> restorer)
        implements Codec {
    private static final Object FAILED = new Object();

    @Override
    public void survey(Object target, GraphTraversal traversal) {
        traversal.keep(this, target, 0);
        traversal.reserveValue();
    }

    @Override
    public void save(Object target, SnapshotWriter writer) {
        Object state = FAILED;
        try {
            state = saver.apply(type.cast(target));
        } catch (Throwable e) {
            writer.failed(type, e);
        }
        writer.copy(state);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The value is whatever the saver returned for this object.
    public void restore(Object target, SnapshotReader reader) {
        Object state = ((SavedState) reader.value()).state();
        if (state == FAILED) {
            reader.gap(target, "could not be saved at that step");
            return;
        }
        try {
            restorer.accept(type.cast(target), (S) state);
        } catch (Throwable e) {
            reader.failed(target, e);
        }
    }

    @Override
    public long weight(Object target) {
        return MemorySizes.ofValue(target);
    }
}
