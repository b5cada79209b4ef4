package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.spec.FieldDefinition;
import dev.tweakframe.internal.tree.RowNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A container that has no indexes of its own, read through an {@link IterationWindow}. */
public abstract sealed class IteratedBranch extends ElementsBranch permits CollectionBranch, MapBranch {
    final IterationWindow window = new IterationWindow(this::iterate);

    // The range of indexes that was asked for since the last sample.
    private int first;
    private int last;
    private boolean asked;

    IteratedBranch(RowNode node, FieldDefinition field) {
        super(node, field);
    }

    protected abstract Iterator<?> iterate(Object container);

    /** The field for an element that the iterator gave. */
    protected abstract FieldDefinition define(int index, @Nullable Object element);

    protected abstract String segmentOf(int index, @Nullable Object element);

    /** The element itself, or the value of a map's entry. */
    protected abstract @Nullable Object valueOf(@Nullable Object item);

    /** Hands over the first items that the iterator gives, each with its value. A map's items are its entries. */
    public final void forEachItem(int most, BiConsumer<@Nullable Object, @Nullable Object> action) {
        Iterator<?> items = iterate(held.get());
        for (int i = 0; i < most && items.hasNext(); i++) {
            Object item = items.next();
            action.accept(item, valueOf(item));
        }
    }

    /** A new row for an item that the iterator gave at an index. */
    public final RowNode rowOf(int index, @Nullable Object item) {
        return node.child(define(index, item), index);
    }

    /** Updates the existing rows after the window has been filled anew. */
    protected abstract void windowMoved();

    /** Has the next sample look again, because the container was just edited. */
    public final void invalidate() {
        window.invalidate();
    }

    @Override
    public final void sample() {
        Object before = elements();
        int sizeBefore = count();
        super.sample();
        if (before != elements() || sizeBefore != count()) {
            node.outdateChildren();
        }
        asked = false;
        int top = Math.max(0, count() - 1);
        if (!node.isOpen()) {
            window.clear();
        } else if (window.update(held.get(), count(), Math.min(first, top), Math.min(last, top))) {
            windowMoved();
        }
    }

    @Override
    public final void forget() {
        super.forget();
        window.clear();
    }

    @Override
    public final @Nullable RowNode child(int index) {
        first = asked ? Math.min(first, index) : index;
        last = asked ? Math.max(last, index) : index;
        asked = true;
        return window.has(index) || placeOf(index) >= 0 ? super.child(index) : null;
    }

    @Override
    protected final @Nullable FieldDefinition define(int index) {
        return window.has(index) ? define(index, window.get(index)) : null;
    }

    @Override
    public final Iterator<RowNode> scan() {
        Iterator<?> elements = iterate(held.get());
        return new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < count() && elements.hasNext();
            }

            @Override
            public RowNode next() {
                return rowOf(index++, elements.next());
            }
        };
    }

    @Override
    public final @Nullable RowNode find(String segment) {
        return finder().apply(segment);
    }

    /** It walks once, and makes no rows on the way, since there may be a million. */
    @Override
    public final Function<String, @Nullable RowNode> finder() {
        Iterator<?> elements = iterate(held.get());
        List<@Nullable Object> passed = new ArrayList<>();
        Map<String, Integer> indexes = new HashMap<>();
        return segment -> {
            while (!indexes.containsKey(segment) && passed.size() < count() && elements.hasNext()) {
                Object element = elements.next();
                indexes.putIfAbsent(segmentOf(passed.size(), element), passed.size());
                passed.add(element);
            }
            Integer index = indexes.get(segment);
            return index == null ? null : rowOf(index, passed.get(index));
        };
    }
}
