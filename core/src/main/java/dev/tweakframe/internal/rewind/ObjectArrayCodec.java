package dev.tweakframe.internal.rewind;

import org.jspecify.annotations.Nullable;

/** Copies an array of references. */
final class ObjectArrayCodec implements Codec {
    @Override
    public void survey(Object target, GraphTraversal traversal) {
        traversal.keep(this, target, 0);
        for (Object element : (Object[]) target) {
            traversal.reference(element, null);
        }
    }

    @Override
    public void save(Object target, SnapshotWriter writer) {
        for (Object element : (Object[]) target) {
            writer.reference(element);
        }
    }

    @Override
    public void restore(Object target, SnapshotReader reader) {
        @Nullable Object[] array = (Object[]) target;
        for (int i = 0; i < array.length; i++) {
            array[i] = reader.reference();
        }
    }

    @Override
    public long weight(Object target) {
        return MemorySizes.HEADER + MemorySizes.references(((Object[]) target).length);
    }
}
