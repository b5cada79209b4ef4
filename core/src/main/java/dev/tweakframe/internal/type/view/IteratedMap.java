package dev.tweakframe.internal.type.view;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map that only has to give its size and an iterator over its entries. */
public abstract class IteratedMap extends AbstractMap<@Nullable Object, @Nullable Object> {
    private final Set<Entry<@Nullable Object, @Nullable Object>> entrySet = new AbstractSet<>() {
        @Override
        public Iterator<Entry<@Nullable Object, @Nullable Object>> iterator() {
            return entries();
        }

        @Override
        public int size() {
            return IteratedMap.this.size();
        }
    };

    @Override
    public abstract int size();

    protected abstract Iterator<Entry<@Nullable Object, @Nullable Object>> entries();

    @Override
    public final Set<Entry<@Nullable Object, @Nullable Object>> entrySet() {
        return entrySet;
    }

    protected static Entry<@Nullable Object, @Nullable Object> entry(@Nullable Object key, @Nullable Object value) {
        return new SimpleImmutableEntry<>(key, value);
    }
}
