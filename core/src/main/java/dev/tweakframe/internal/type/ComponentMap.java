package dev.tweakframe.internal.type;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.view.IteratedMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An entity's components, each under the simple name of its class. */
final class ComponentMap extends IteratedMap {
    private final Supplier<Iterable<?>> components;

    private ComponentMap(Supplier<Iterable<?>> components) {
        this.components = components;
    }

    static Map<?, ?> of(Supplier<Iterable<?>> components) {
        return Collections.unmodifiableMap(new ComponentMap(components));
    }

    @Override
    public int size() {
        Iterable<?> all = components.get();
        return all instanceof Collection<?> collection
                ? collection.size()
                : byName(all).size();
    }

    @Override
    protected Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
        return byName(components.get()).entrySet().iterator();
    }

    private static Map<@Nullable Object, @Nullable Object> byName(Iterable<?> components) {
        Map<@Nullable Object, @Nullable Object> byName = new LinkedHashMap<>();
        for (Object component : components) {
            String name = component == null
                    ? "null"
                    : Members.of(component.getClass()).simpleName();
            String key = name;
            for (int number = 2; byName.containsKey(key); number++) {
                key = name + " " + number;
            }
            byName.put(key, component);
        }
        return byName;
    }
}
