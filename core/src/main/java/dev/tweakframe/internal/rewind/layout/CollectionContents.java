package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Types;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.ListIterator;
import java.util.RandomAccess;
import java.util.Set;
import java.util.SortedSet;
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
    boolean isUnchanged(Object container, int[] recorded, ObjectIds ids) {
        int count = recorded[0];
        int same = 0;
        if (indexed) {
            List<?> list = (List<?>) container;
            int size = list.size();
            while (size == count && same < size && list.get(same) == ids.objectOf(recorded[same + 1])) {
                same++;
            }
            return same == count && size == count;
        } else if (container instanceof EnumSet<?> set && set.size() == count) {
            while (same < count && set.contains(ids.objectOf(recorded[same + 1]))) {
                same++;
            }
            return same == count;
        }
        return false;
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
        if (size > 0 && collection instanceof SortedSet) {
            collection.forEach(sink); // Its toArray makes an iterator too, and would never end on a broken tree.
            return;
        }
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
        if (!(container instanceof SortedSet<?> tree)) {
            return Arrays.asList(((Collection<?>) container).toArray());
        }
        List<@Nullable Object> contents = new ArrayList<>();
        int expectedCount = tree.size();
        tree.forEach(element -> {
            ReferenceSequence.requirePlausible(contents.size(), expectedCount);
            contents.add(element);
        });
        return contents;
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
