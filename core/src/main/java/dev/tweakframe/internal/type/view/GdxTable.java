package dev.tweakframe.internal.type.view;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import dev.tweakframe.internal.binding.Types;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Reads and changes the maps and sets of one libGDX class. They keep keys and values in two arrays, where null or zero
 * marks a free position. Reading calls neither their shared iterators nor the {@code hashCode} of the program's keys.
 */
public final class GdxTable {
    static final int ABSENT = -2;

    /** The position of the key 0, which a table of primitive keys holds outside its arrays. */
    private static final int ZERO_KEY = -1;

    private final Field size;
    private final Field keys;
    private final @Nullable Field values;
    private final @Nullable Field hasZeroKey;
    private final @Nullable Field zeroValue;

    /** The {@code Array} in which an ordered map or set lists its keys. */
    private final @Nullable Field order;

    /** Whether the arrays are filled from the start, as an {@code ArrayMap}'s are. */
    private final boolean dense;

    private final Method put;
    private final Method remove;

    public GdxTable(Class<?> type) {
        Members members = Members.of(type);
        dense = members.find("keyTable") == null;
        size = members.require("size");
        keys = members.require(dense ? "keys" : "keyTable");
        values = members.find(dense ? "values" : "valueTable");
        hasZeroKey = members.find("hasZeroValue");
        zeroValue = members.find("zeroValue");
        order = dense ? null : members.find(values == null ? "items" : "keys");
        put = values == null
                ? Methods.require(type, "add", keyType())
                : Methods.require(type, "put", keyType(), valueType());
        remove = values != null && valueType().isPrimitive()
                ? Methods.require(type, "remove", keyType(), valueType())
                : Methods.require(type, dense ? "removeKey" : "remove", keyType());
    }

    public Class<?> keyType() {
        return keys.getType().getComponentType();
    }

    public Class<?> valueType() {
        return values == null ? Object.class : values.getType().getComponentType();
    }

    boolean keepsOrder() {
        return dense || order != null;
    }

    int size(Object table) {
        return Members.readInt(size, table);
    }

    /** The position of a key, or {@link #ABSENT}. {@code guess} is tried first. */
    int positionOf(Object table, @Nullable Object key, int guess) {
        if (keyType().isPrimitive() && key instanceof Number number && number.longValue() == 0) {
            return isUsed(table, ZERO_KEY) ? ZERO_KEY : ABSENT;
        }
        int end = end(table);
        Object array = read(keys, table);
        for (int i = 0; i < end; i++) {
            int position = (Math.max(0, guess) + i) % end;
            if (holds(array, position, key)) {
                return position;
            }
        }
        return ABSENT;
    }

    private boolean holds(Object array, int position, @Nullable Object key) {
        if (array instanceof Object[] objects) {
            return (key != null || dense) && Types.same(objects[position], key);
        }
        return key instanceof Number number && Array.getLong(array, position) == number.longValue();
    }

    /** The value at a position. It is {@code last} itself if that is equal, so that a steady number is not boxed again. */
    @Nullable
    Object valueAt(Object table, int position, @Nullable Object last) {
        if (position == ZERO_KEY) {
            return Members.read(Objects.requireNonNull(zeroValue), table);
        }
        Object array = read(Objects.requireNonNull(values), table);
        boolean unchanged = !(last instanceof Long) && IndexedAccess.ARRAY.holds(array, position, last);
        return unchanged ? last : IndexedAccess.ARRAY.get(array, position);
    }

    void put(Object table, @Nullable Object... keyAndValue) {
        Methods.call(put, table, keyAndValue);
    }

    void remove(Object table, @Nullable Object key) {
        Methods.call(remove, table, remove.getParameterCount() == 1 ? new Object[] {key} : new Object[] {key, 0});
    }

    /** Walks the keys in the order in which the game would, and makes an element of each key and its likely position. */
    <E> Iterator<E> iterator(Object table, BiFunction<@Nullable Object, Integer, E> element) {
        Object listed = order == null ? null : read(order, table);
        List<@Nullable Object> ordered = listed == null ? null : new GdxList.Layout(listed.getClass()).viewOf(listed);
        return new Iterator<>() {
            private int next = ordered == null ? ZERO_KEY : 0;
            private @Nullable Object key;

            @Override
            public boolean hasNext() {
                while (ordered == null && next < end(table) && !isUsed(table, next)) {
                    next++;
                }
                return next < (ordered == null ? end(table) : ordered.size());
            }

            @Override
            public E next() {
                if (!hasNext()) {
                    throw new NoSuchElementException();
                }
                key = ordered != null
                        ? ordered.get(next)
                        : next == ZERO_KEY ? Types.zero(keyType()) : Array.get(read(keys, table), next);
                return element.apply(key, next++);
            }

            @Override
            public void remove() {
                GdxTable.this.remove(table, key);
                next--;
            }
        };
    }

    private int end(Object table) {
        return dense ? size(table) : Array.getLength(read(keys, table));
    }

    private boolean isUsed(Object table, int position) {
        if (position == ZERO_KEY) {
            return hasZeroKey != null && (Boolean) read(hasZeroKey, table);
        }
        Object array = read(keys, table);
        return dense
                || (array instanceof Object[] objects
                        ? objects[position] != null
                        : Array.getLong(array, position) != 0);
    }

    private static Object read(Field field, Object table) {
        return Objects.requireNonNull(Members.read(field, table));
    }
}
