package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Types;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.ListIterator;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The elements of a list, a set or a queue. */
final class CollectionContents extends ContainerContents {
    private final boolean indexed;
    private @Nullable Object[] scratch = new Object[0];

    CollectionContents(Class<?> type) {
        super(type);
        indexed = List.class.isAssignableFrom(type) && RandomAccess.class.isAssignableFrom(type);
    }

    @Override
    public int withoutUnchanged(int firstId, int mask, int[][] recorded, ObjectIds ids) {
        if (!indexed) {
            return mask;
        }
        int changed = 0;
        for (int left = mask; left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            changed |= isUnchanged(
                            (List<?>) Objects.requireNonNull(ids.objectOf(firstId + slot)), recorded[slot], ids.objects)
                    ? 0
                    : 1 << slot;
        }
        return changed;
    }

    private static boolean isUnchanged(List<?> list, int[] recorded, @Nullable Object[] objects) {
        try {
            int size = list.size();
            int same = 0;
            while (size == recorded[0] && same < size && list.get(same) == objects[recorded[same + 1]]) {
                same++;
            }
            return same == recorded[0] && same == size;
        } catch (RuntimeException unreadable) {
            return false;
        }
    }

    @Override
    void readInto(Object container, ReferenceSequence sink) {
        if (indexed) {
            List<?> list = (List<?>) container;
            for (int i = 0; i < list.size(); i++) {
                sink.accept(list.get(i));
            }
            return;
        }
        // Most collections make an iterator for forEach, but fill an array without one.
        Collection<?> collection = (Collection<?>) container;
        int size = collection.size();
        if (size > scratch.length) {
            scratch = new Object[size + size / 2];
        }
        scratch = size == 0 ? scratch : collection.toArray(scratch);
        for (int i = 0; i < size; i++) {
            sink.accept(scratch[i]);
        }
        Arrays.fill(scratch, 0, size, null);
    }

    @Override
    public List<@Nullable Object> list(Object container) {
        return Arrays.asList(((Collection<?>) container).toArray());
    }

    @Override
    public void refill(Object container, List<@Nullable Object> contents) {
        Collection<@Nullable Object> collection = Types.cast(container);
        if (collection instanceof List<@Nullable Object> list && list.size() == contents.size()) {
            overwrite(list, contents);
            return;
        }
        if (!contents.isEmpty() && container.getClass().isMemberClass()) {
            // A map's key set can be cleared but not filled. Find that out while the map is still whole.
            collection.add(contents.get(0));
        }
        collection.clear();
        collection.addAll(contents);
    }

    /** Works on lists of a fixed size too, and keeps sublists valid. */
    private static void overwrite(List<@Nullable Object> list, List<@Nullable Object> contents) {
        if (list instanceof RandomAccess) {
            for (int i = 0; i < contents.size(); i++) {
                list.set(i, contents.get(i));
            }
            return;
        }
        for (ListIterator<@Nullable Object> cursor = list.listIterator(); cursor.hasNext(); ) {
            cursor.next();
            cursor.set(contents.get(cursor.previousIndex()));
        }
    }

    @Override
    public boolean findsKeys(Object container, List<@Nullable Object> contents) {
        return !(container instanceof Set<?> set) || set.containsAll(contents);
    }

    @Override
    public int referencesPerElement() {
        return 1;
    }

    @Override
    public Collection<?> keysOf(Object container) {
        return (Collection<?>) container;
    }
}
