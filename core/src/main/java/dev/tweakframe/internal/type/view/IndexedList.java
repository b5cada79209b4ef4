package dev.tweakframe.internal.type.view;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that is quick to index but does not say so. It is then read by index alone, and can be shown as a table. */
public final class IndexedList extends AbstractList<@Nullable Object> implements RandomAccess {
    private final List<@Nullable Object> list;

    public IndexedList(List<@Nullable Object> list) {
        this.list = list;
    }

    @Override
    public int size() {
        return list.size();
    }

    @Override
    public @Nullable Object get(int index) {
        return list.get(index);
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
        return list.set(index, element);
    }

    @Override
    public void add(int index, @Nullable Object element) {
        list.add(index, element);
        modCount++;
    }

    @Override
    public @Nullable Object remove(int index) {
        modCount++;
        return list.remove(index);
    }
}
