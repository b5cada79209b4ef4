package dev.tweakframe.internal.rewind;

import org.jspecify.annotations.Nullable;

/** Copies an array of references. */
final class ObjectArrayCodec implements Codec {
    @Override
    public void survey(Object target, Walk walk) {
        walk.keep(this, target, 0);
        for (Object element : (Object[]) target) {
            walk.reference(element, null);
        }
    }

    @Override
    public void save(Object target, Tape tape) {
        for (Object element : (Object[]) target) {
            tape.reference(element);
        }
    }

    @Override
    public void restore(Object target, Playback playback) {
        @Nullable Object[] array = (Object[]) target;
        for (int i = 0; i < array.length; i++) {
            array[i] = playback.reference();
        }
    }

    @Override
    public long weight(Object target) {
        return Sizes.HEADER + Sizes.references(((Object[]) target).length);
    }
}
