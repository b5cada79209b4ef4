package dev.tweakframe.internal.rewind;

import java.util.function.BiConsumer;
import java.util.function.Function;

/** Copies an object through a pair of functions, which may be the program's and so may throw anything. */
record SaverCodec<T, S>(
        Class<T> type, Function<? super T, ? extends S> saver, BiConsumer<? super T, ? super S> restorer)
        implements Codec {
    private static final Object FAILED = new Object();

    @Override
    public void survey(Object target, Walk walk) {
        walk.keep(this, target, 0);
        walk.reserveValue();
    }

    @Override
    public void save(Object target, Tape tape) {
        Object state = FAILED;
        try {
            state = saver.apply(type.cast(target));
        } catch (Throwable e) {
            tape.failed(type, e);
        }
        tape.copy(state);
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // The value is whatever the saver returned for this object.
    public void restore(Object target, Playback playback) {
        Object state = ((Copy) playback.value()).state();
        if (state == FAILED) {
            playback.gap(target, "could not be saved at that step");
            return;
        }
        try {
            restorer.accept(type.cast(target), (S) state);
        } catch (Throwable e) {
            playback.failed(target, e);
        }
    }

    @Override
    public long weight(Object target) {
        return Sizes.ofValue(target);
    }
}
