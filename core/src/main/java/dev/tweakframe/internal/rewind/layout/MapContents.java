package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Types;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The entries of a map, as key, value, key, value. It does not read them with {@code get}, which would reorder an LRU cache. */
final class MapContents extends ContainerContents {
    MapContents(Class<?> type) {
        super(type);
    }

    /** Looking into an {@link EnumMap} has no effect, and saves making an iterator. */
    @Override
    boolean isUnchanged(Object container, int[] recorded, ObjectIds ids) {
        if (!(container instanceof EnumMap<?, ?> map && map.getClass() == EnumMap.class)
                || 2 * map.size() != recorded[0]) {
            return false;
        }
        for (int word = 1; word < recorded[0]; word += 2) {
            Object key = ids.objectOf(recorded[word]);
            if (!map.containsKey(key) || map.get(key) != ids.objectOf(recorded[word + 1])) {
                return false;
            }
        }
        return true;
    }

    @Override
    void readInto(Object container, ReferenceSequence sink) {
        Map<?, ?> map = (Map<?, ?>) container;
        if (!map.isEmpty()) {
            map.forEach(sink);
        }
    }

    @Override
    public List<@Nullable Object> list(Object container) {
        List<@Nullable Object> contents = new ArrayList<>();
        Map<?, ?> map = (Map<?, ?>) container;
        int expectedCount = 2 * map.size();
        map.forEach((key, value) -> {
            ReferenceSequence.requirePlausible(contents.size(), expectedCount);
            contents.add(key);
            contents.add(value);
        });
        return contents;
    }

    @Override
    public void refill(Object container, List<@Nullable Object> contents) {
        Map<@Nullable Object, @Nullable Object> map = Types.cast(container);
        map.clear();
        for (int i = 0; i < contents.size(); i += 2) {
            map.put(contents.get(i), contents.get(i + 1));
        }
    }

    @Override
    public boolean findsKeys(Object container, List<@Nullable Object> contents) {
        for (int i = 0; i < contents.size(); i += 2) {
            if (!((Map<?, ?>) container).containsKey(contents.get(i))) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int referencesPerElement() {
        return 2;
    }

    @Override
    public Collection<?> keysOf(Object container) {
        return ((Map<?, ?>) container).keySet();
    }
}
