package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.type.view.GdxMap;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import org.jspecify.annotations.Nullable;

/** Adds, removes, moves or replaces an object. It first checks that its place is still as the user saw it. */
public sealed interface StructureChange {
    /** Makes the change, or throws and changes nothing. Returns the change that takes it back. */
    StructureChange perform();

    String describe();

    /**
     * Puts an element, or a map's entry, at a place in the order of iteration if the container keeps one.
     *
     * @param copies how often the container may hold the element afterwards
     */
    record Insert(Object container, int index, @Nullable Object element, long copies) implements StructureChange {
        Insert(Object container, int index, @Nullable Object element) {
            this(container, index, element, Long.MAX_VALUE);
        }

        /**
         * The change that undoes a removal which has just been made. It is refused if a rewind or the program has put
         * the element back by then.
         */
        static Insert back(Object container, int index, @Nullable Object element) {
            return new Insert(container, index, element, copiesIn(container, element) + 1);
        }

        private static long copiesIn(Object container, @Nullable Object element) {
            return container instanceof Collection<?> all && !(container instanceof Set)
                    ? all.stream().filter(each -> Types.same(each, element)).count()
                    : 0;
        }

        @Override
        public StructureChange perform() {
            if (copies != Long.MAX_VALUE && copiesIn(container, element) >= copies) {
                throw new Refusal("that element is back already");
            }
            if (container instanceof List) {
                List<@Nullable Object> list = Types.cast(container);
                if (index > list.size()) {
                    throw Refusal.gone();
                }
                list.add(index, element);
            } else if (container instanceof Map) {
                put(Types.cast(container), Types.cast(element));
            } else {
                add(Types.cast(container));
            }
            return new Remove(container, index, element);
        }

        private void put(Map<@Nullable Object, @Nullable Object> map, Map.Entry<?, ?> entry) {
            if (map.containsKey(entry.getKey())) {
                throw new Refusal("that key is already there");
            }
            boolean keepsOrder =
                    map instanceof LinkedHashMap || (map instanceof GdxMap engineMap && engineMap.keepsOrder());
            List<?> behind = keepsOrder ? map.keySet().stream().skip(index).toList() : List.of();
            map.put(entry.getKey(), entry.getValue());
            behind.forEach(key -> map.put(key, map.remove(key)));
        }

        private void add(Collection<@Nullable Object> collection) {
            int behind = collection.size() - index;
            if (!collection.add(element)) {
                throw new Refusal("that element is already there");
            }
            if (behind > 0
                    && (collection instanceof Deque
                            || collection instanceof LinkedHashSet
                            || collection instanceof CopyOnWriteArraySet)) {
                List<@Nullable Object> order = new ArrayList<>(collection);
                Collections.rotate(order.subList(index, order.size()), 1);
                collection.clear();
                collection.addAll(order);
            }
        }

        @Override
        public String describe() {
            return "add "
                    + (element instanceof Map.Entry<?, ?> entry
                            ? MapKeys.label(entry.getKey())
                            : ObjectNames.of(element));
        }
    }

    /** Takes out an element, or a map's entry. */
    record Remove(Object container, int index, @Nullable Object element) implements StructureChange {
        @Override
        public StructureChange perform() {
            if (container instanceof List<?> list) {
                if (index >= list.size() || !Types.alike(list.get(index), element)) {
                    throw Refusal.gone();
                }
                return Insert.back(container, index, list.remove(index));
            }
            Iterator<?> each = container instanceof Map<?, ?> map
                    ? map.entrySet().iterator()
                    : ((Collection<?>) container).iterator();
            // A queue may hold equal elements, and then only the place tells which one is meant.
            for (int place = 0; each.hasNext(); place++) {
                Object found = each.next();
                if (Types.same(identity(found), identity(element))
                        && (place == index || !(container instanceof Deque))) {
                    Object removed = container instanceof Map
                            ? new AbstractMap.SimpleImmutableEntry<>((Map.Entry<?, ?>) found)
                            : found;
                    remove(each, found);
                    return Insert.back(container, place, removed);
                }
            }
            throw Refusal.gone();
        }

        private void remove(Iterator<?> at, @Nullable Object found) {
            if (container instanceof CopyOnWriteArraySet<?> snapshotted) {
                snapshotted.remove(found);
            } else {
                at.remove();
            }
        }

        private @Nullable Object identity(@Nullable Object element) {
            return container instanceof Map && element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element;
        }

        @Override
        public String describe() {
            return "remove " + (container instanceof Map ? MapKeys.label(identity(element)) : PathSyntax.index(index));
        }
    }

    /** Exchanges an element of a list or an array with another. */
    record Swap(
            Object container, int from, int to, @Nullable Object element) implements StructureChange {
        @Override
        public StructureChange perform() {
            IndexedAccess sequence = Objects.requireNonNull(IndexedAccess.of(container));
            if (Math.max(from, to) >= sequence.size(container)
                    || !Types.alike(sequence.get(container, from), element)) {
                throw Refusal.gone();
            }
            Slot a = ElementSlot.of(ValueSlot.constant(container), from);
            Slot b = ElementSlot.of(ValueSlot.constant(container), to);
            Object moved = a.read();
            a.write(b.read());
            b.write(moved);
            return new Swap(container, to, from, moved);
        }

        @Override
        public String describe() {
            return "move " + PathSyntax.index(from) + " to " + PathSyntax.index(to);
        }
    }

    /** Puts a new object, or null, into a member or an element. */
    record Replace(
            Slot place, @Nullable Object expected, @Nullable Object replacement) implements StructureChange {
        @Override
        public StructureChange perform() {
            if (place.read() != expected) {
                throw Refusal.gone();
            }
            place.write(replacement);
            return new Replace(place, /* expected= */ replacement, /* replacement= */ expected);
        }

        @Override
        public String describe() {
            return replacement == null
                    ? "clear"
                    : "new " + Members.of(replacement.getClass()).simpleName();
        }
    }
}
