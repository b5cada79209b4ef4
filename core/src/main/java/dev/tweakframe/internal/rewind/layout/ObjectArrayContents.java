package dev.tweakframe.internal.rewind.layout;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The elements of an array of references. */
final class ObjectArrayContents implements Contents {
    private final ReferenceSequence sequence = new ReferenceSequence();

    @Override
    public int read(Object target, int[] recorded, WordBuffer buffer, ObjectIds ids) {
        @Nullable Object[] array = (Object[]) target;

        sequence.begin(array.length, recorded, buffer, ids);
        for (Object element : array) {
            sequence.accept(element);
        }
        return sequence.end();
    }

    @Override
    public int withoutUnchanged(int firstId, int mask, int[][] recorded, ObjectIds ids) {
        int changed = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            Object[] array = (Object[]) Objects.requireNonNull(ids.objectOf(firstId + slot));
            changed |= isUnchanged(array, recorded[slot], ids.objects) ? 0 : 1 << slot;
        }
        return changed;
    }

    private static boolean isUnchanged(@Nullable Object[] array, int[] recorded, @Nullable Object[] objects) {
        for (int i = 0; i < array.length; i++) {
            if (array[i] != objects[recorded[i + 1]]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void write(Object target, int[] words, ObjectIds ids) {
        @Nullable Object[] array = (Object[]) target;
        for (int i = 0; i < array.length; i++) {
            Object element = ids.objectOf(words[i + 1]);
            if (array[i] != element) {
                array[i] = element;
            }
        }
    }

    @Override
    public long bytesOf(Object target) {
        return MemorySizes.aligned((long) ((Object[]) target).length * MemorySizes.REFERENCE);
    }

    @Override
    public boolean holdsReferences() {
        return true;
    }
}
