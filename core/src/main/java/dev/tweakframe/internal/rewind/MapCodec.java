package dev.tweakframe.internal.rewind;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Copies a map as key, value, key, value. It never calls {@code get}, which would reorder an LRU cache. */
final class MapCodec extends ContainerCodec {
    /** Kept between calls, because a lambda that captured the sink would be allocated for every map. */
    private final Entries entries = new Entries();

    @Override
    void read(Object container, Consumer<@Nullable Object> sink) {
        entries.sink = sink;
        try {
            ((Map<?, ?>) container).forEach(entries);
        } finally {
            entries.sink = Entries.NOWHERE;
        }
    }

    @Override
    void refill(Object container, List<@Nullable Object> contents) {
        @SuppressWarnings("unchecked") // It held these very entries before.
        Map<@Nullable Object, @Nullable Object> map = (Map<@Nullable Object, @Nullable Object>) container;
        map.clear();
        for (int i = 0; i < contents.size(); i += 2) {
            map.put(contents.get(i), contents.get(i + 1));
        }
    }

    @Override
    boolean finds(Object container, List<@Nullable Object> contents) {
        for (int i = 0; i < contents.size(); i += 2) {
            if (!((Map<?, ?>) container).containsKey(contents.get(i))) {
                return false;
            }
        }
        return true;
    }

    private static final class Entries implements BiConsumer<@Nullable Object, @Nullable Object> {
        static final Consumer<@Nullable Object> NOWHERE = unused -> {};

        Consumer<@Nullable Object> sink = NOWHERE;

        @Override
        public void accept(@Nullable Object key, @Nullable Object value) {
            sink.accept(key);
            sink.accept(value);
        }
    }
}
