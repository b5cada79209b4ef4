package dev.tweakframe.internal.type.view;

import java.util.AbstractSet;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One of libGDX's sets as a JDK set. */
public final class GdxSet extends AbstractSet<@Nullable Object> {
    private final GdxTable table;
    private final Object owner;

    public GdxSet(GdxTable table, Object owner) {
        this.table = table;
        this.owner = owner;
    }

    @Override
    public int size() {
        return table.size(owner);
    }

    @Override
    public Iterator<@Nullable Object> iterator() {
        return table.iterator(owner, (key, position) -> key);
    }

    @Override
    public boolean add(@Nullable Object element) {
        int before = size();
        table.put(owner, new Object[] {element});
        return size() > before;
    }

    @Override
    public boolean remove(@Nullable Object element) {
        int before = size();
        table.remove(owner, element);
        return size() < before;
    }
}
