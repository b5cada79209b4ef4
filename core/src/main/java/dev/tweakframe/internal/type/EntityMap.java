package dev.tweakframe.internal.type;

import dev.tweakframe.internal.type.view.IteratedMap;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A collection of entities, in which each has a name that does not change when others come and go. An entity with a
 * component that no other has, such as {@code PlayerTag}, is named after it and is listed first. The others get a number
 * that lasts for this run only, so no preset can land on the wrong one.
 */
public final class EntityMap extends IteratedMap {
    /** Finding the named ones reads every entity. Past this many, the result is used for a while. */
    private static final int ALWAYS_SEARCHED = 256;

    private static final long NANOS_BETWEEN_SEARCHES = 250_000_000;

    private static final Comparator<String> BEST_NAME_FIRST = Comparator.comparing(
                    (String name) -> !name.contains("Player"))
            .thenComparing(name -> !name.endsWith("Tag"))
            .thenComparing(name -> name);

    /** The key of an entity that has no name. Each entity has one instance. */
    public record Serial(int number) {}

    private final Collection<?> entities;
    private final TypeRegistry types;
    private final WeakIdentityMap<Serial> serials = new WeakIdentityMap<>();
    private int serialCount;
    private Map<String, Object> named = Map.of();
    private long searchedAt = System.nanoTime() - NANOS_BETWEEN_SEARCHES;

    private EntityMap(Collection<?> entities, TypeRegistry types) {
        this.entities = entities;
        this.types = types;
    }

    static Map<?, ?> of(Collection<?> entities, TypeRegistry types) {
        return Collections.unmodifiableMap(new EntityMap(entities, types));
    }

    @Override
    public int size() {
        return entities.size();
    }

    @Override
    protected synchronized Iterator<Entry<@Nullable Object, @Nullable Object>> entries() {
        if (size() <= ALWAYS_SEARCHED || System.nanoTime() - searchedAt >= NANOS_BETWEEN_SEARCHES) {
            named = findNamed();
            searchedAt = System.nanoTime();
        }
        Set<Object> listedFirst = Collections.newSetFromMap(new IdentityHashMap<>());
        listedFirst.addAll(named.values());
        Stream<Entry<@Nullable Object, @Nullable Object>> others = entities.stream()
                .filter(entity -> !listedFirst.contains(entity))
                .map(entity -> entry(serialOf(entity), entity));
        return Stream.concat(named.entrySet().stream().map(each -> entry(each.getKey(), each.getValue())), others)
                .iterator();
    }

    private synchronized Serial serialOf(@Nullable Object entity) {
        Serial serial = entity == null ? null : serials.get(entity);
        if (serial == null) {
            serial = new Serial(serialCount++);
            serials.put(entity == null ? serial : entity, serial);
        }
        return serial;
    }

    private Map<String, Object> findNamed() {
        Map<String, Object> soleOwners = new TreeMap<>(BEST_NAME_FIRST);
        Set<String> seen = new HashSet<>();
        Set<String> shared = new HashSet<>();
        for (Object entity : entities) {
            for (Object key : componentsOf(entity).keySet()) {
                if (seen.add(key.toString())) {
                    soleOwners.put(key.toString(), entity);
                } else {
                    shared.add(key.toString());
                }
            }
        }
        soleOwners.keySet().removeAll(shared);
        Set<Object> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        soleOwners.values().removeIf(entity -> !taken.add(entity));
        return soleOwners;
    }

    private Map<?, ?> componentsOf(@Nullable Object entity) {
        ContainerView view =
                entity == null ? null : types.describe(entity.getClass()).view();
        return entity != null && view != null && view.transientOf(entity) instanceof Map<?, ?> components
                ? components
                : Map.of();
    }
}
