package dev.tweakframe.internal.type.view;

import dev.tweakframe.internal.fault.Refusal;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** One of libGDX's maps as a JDK map. */
public final class GdxMap extends IteratedMap {
    private final GdxTable table;
    private final Object owner;

    public GdxMap(GdxTable table, Object owner) {
        this.table = table;
        this.owner = owner;
    }

    @Override
    public int size() {
        return table.size(owner);
    }

    @Override
    protected Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
        return table.iterator(owner, LiveEntry::new);
    }

    /** Whether it is iterated in the order in which its keys were put. */
    public boolean keepsOrder() {
        return table.keepsOrder();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return table.positionOf(owner, key, 0) != GdxTable.ABSENT;
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
        int position = table.positionOf(owner, key, 0);
        return position == GdxTable.ABSENT ? null : table.valueAt(owner, position, null);
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        Object old = get(key);
        table.put(owner, key, value);
        return old;
    }

    @Override
    public @Nullable Object remove(@Nullable Object key) {
        Object old = get(key);
        table.remove(owner, key);
        return old;
    }

    /** An entry that finds its key again after the table has moved it. */
    private final class LiveEntry implements Entry<@Nullable Object, @Nullable Object> {
        private final @Nullable Object key;
        private int position;
        private @Nullable Object value;

        LiveEntry(@Nullable Object key, int position) {
            this.key = key;
            this.position = position;
        }

        @Override
        public @Nullable Object getKey() {
            return key;
        }

        @Override
        public @Nullable Object getValue() {
            int found = table.positionOf(owner, key, position);
            if (found == GdxTable.ABSENT) {
                throw Refusal.gone();
            }
            position = found;
            value = table.valueAt(owner, found, value);
            return value;
        }

        @Override
        public @Nullable Object setValue(@Nullable Object value) {
            return put(key, value);
        }
    }
}
