package dev.tweakframe.internal.type.view;

import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Methods;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.AbstractList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** One of libGDX's arrays or queues as a list. It never uses their iterators, which the game may be in the middle of. */
public final class GdxList extends AbstractList<@Nullable Object> implements RandomAccess, IntToDoubleFunction {

    /** The members of one such class. A queue is a ring that starts at its {@code head}. */
    public static final class Layout {
        private final Field items;
        private final Field size;
        private final @Nullable Field head;
        private final Method add;
        private final Method removeIndex;
        private final @Nullable Method set;

        public Layout(Class<?> type) {
            Members members = Members.of(type);
            head = members.find("head");
            items = members.require(head == null ? "items" : "values");
            size = members.require("size");
            add = Methods.require(type, head == null ? "add" : "addLast", elementType());
            removeIndex = Methods.require(type, "removeIndex", int.class);
            set = head == null ? Methods.require(type, "set", int.class, elementType()) : null;
        }

        public Class<?> elementType() {
            return items.getType().getComponentType();
        }

        public List<@Nullable Object> viewOf(Object owner) {
            return new GdxList(this, owner);
        }
    }

    private final Layout layout;
    private final Object owner;

    private GdxList(Layout layout, Object owner) {
        this.layout = layout;
        this.owner = owner;
    }

    @Override
    public int size() {
        return Members.readInt(layout.size, owner);
    }

    @Override
    public @Nullable Object get(int index) {
        return IndexedAccess.ARRAY.get(items(), positionOf(index));
    }

    @Override
    public double applyAsDouble(int index) {
        return Array.getDouble(items(), positionOf(index));
    }

    @Override
    public @Nullable Object set(int index, @Nullable Object element) {
        Object old = get(index);
        if (layout.set != null) {
            Methods.call(layout.set, owner, index, element);
        } else {
            Array.set(items(), positionOf(index), element);
        }
        return old;
    }

    // An unordered array fills a gap with its last element. These two keep the order, so that undo is exact.

    @Override
    public void add(int index, @Nullable Object element) {
        Objects.checkIndex(index, size() + 1);
        Methods.call(layout.add, owner, element);
        Collections.rotate(subList(index, size()), 1);
        modCount++;
    }

    @Override
    public @Nullable Object remove(int index) {
        Object removed = get(index);
        Collections.rotate(subList(index, size()), -1);
        Methods.call(layout.removeIndex, owner, size() - 1);
        modCount++;
        return removed;
    }

    private Object items() {
        return Objects.requireNonNull(Members.read(layout.items, owner));
    }

    private int positionOf(int index) {
        Objects.checkIndex(index, size());
        return layout.head == null ? index : (Members.readInt(layout.head, owner) + index) % Array.getLength(items());
    }
}
