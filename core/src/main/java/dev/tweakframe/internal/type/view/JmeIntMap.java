package dev.tweakframe.internal.type.view;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/** jMonkeyEngine's {@code IntMap} as a JDK map. */
public final class JmeIntMap extends IteratedMap {

    /** The members of the engine's class, and of its entries. */
    public record Layout(Field size, Field key, Field value, Method put, Method remove) {
        public static Layout of(Class<?> type) {
            Members entry =
                    Members.of(Members.of(type).require("table").getType().getComponentType());
            return new Layout(
                    Members.of(type).require("size"),
                    entry.require("key"),
                    entry.require("value"),
                    Methods.require(type, "put", int.class, Object.class),
                    Methods.require(type, "remove", int.class));
        }
    }

    private final Layout layout;
    private final Iterable<?> owner;

    public JmeIntMap(Layout layout, Iterable<?> owner) {
        this.layout = layout;
        this.owner = owner;
    }

    @Override
    public int size() {
        return Members.readInt(layout.size, owner);
    }

    @Override
    public @Nullable Object put(@Nullable Object key, @Nullable Object value) {
        return Methods.call(layout.put, owner, key, value);
    }

    @Override
    protected Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
        Iterator<?> nodes = owner.iterator(); // Unlike libGDX, this engine makes a new one each time.
        return new Iterator<>() {
            private @Nullable Object lastKey;

            @Override
            public boolean hasNext() {
                return nodes.hasNext();
            }

            @Override
            public Entry<@Nullable Object, @Nullable Object> next() {
                LiveEntry entry = new LiveEntry(nodes.next());
                lastKey = entry.key;
                return entry;
            }

            @Override
            public void remove() {
                Methods.call(layout.remove, owner, lastKey);
            }
        };
    }

    private final class LiveEntry implements Entry<@Nullable Object, @Nullable Object> {
        private final Object node;
        private final @Nullable Object key;

        LiveEntry(Object node) {
            this.node = node;
            key = Members.read(layout.key, node);
        }

        @Override
        public @Nullable Object getKey() {
            return key;
        }

        @Override
        public @Nullable Object getValue() {
            return Members.read(layout.value, node);
        }

        @Override
        public @Nullable Object setValue(@Nullable Object value) {
            return put(key, value);
        }
    }
}
