package dev.tweakframe.internal.rewind.layout;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** The state of an object as the program's own pair of functions sees it: one reference, to a {@link SavedState}. */
public record SavedContents<T, S>(
        Class<T> type, Function<? super T, ? extends S> save, BiConsumer<? super T, ? super S> restore)
        implements Contents {
    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        Object state = save.apply(type.cast(target));
        int previous = recorded.length > 1 ? recorded[1] : ObjectIds.NULL;
        if (ids.objectOf(previous) instanceof SavedState saved && saved.state() == state) {
            return UNCHANGED;
        }
        int[] words = buffer.withRoomFor(2);
        words[0] = 1;
        words[1] = ids.update(previous, SavedState.of(state));
        return 2;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The state is whatever the save function returned for this object.
    public void write(Object target, int[] words, ObjectIds ids) {
        restore.accept(type.cast(target), (S) ((SavedState) ids.objectOf(words[1])).state());
    }

    @Override
    public long bytesOf(Object target) {
        return 0;
    }

    @Override
    public boolean holdsReferences() {
        return true;
    }
}
