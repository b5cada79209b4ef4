package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.spec.Definition;
import dev.tweakframe.internal.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A container that has no indexes of its own, read through a {@link Walk}. */
public abstract sealed class WalkedBranch extends ElementsBranch permits CollectionBranch, MapBranch {
    final Walk walk = new Walk(this::iterate);

    // The range of indexes that was asked for since the last sample.
    private int first;
    private int last;
    private boolean asked;

    WalkedBranch(Node node, Definition field) {
        super(node, field);
    }

    protected abstract Iterator<?> iterate(Object container);

    /** The field for an element that the iterator gave. */
    protected abstract Definition define(int index, @Nullable Object element);

    protected abstract String stepOf(int index, @Nullable Object element);

    /** Brings the rows that exist in line with a new window. */
    protected abstract void windowMoved();

    /** Has the next sample look again, because the container was just edited. */
    public final void invalidate() {
        walk.invalidate();
    }

    @Override
    public final void sample() {
        Object before = held();
        int sizeBefore = count();
        super.sample();
        if (before != held() || sizeBefore != count()) {
            node.outdateChildren();
        }
        asked = false;
        int top = Math.max(0, count() - 1);
        if (!node.isOpen()) {
            walk.clear();
        } else if (walk.update(held.get(), count(), Math.min(first, top), Math.min(last, top))) {
            windowMoved();
        }
    }

    @Override
    public final void forget() {
        super.forget();
        walk.clear();
    }

    @Override
    public final @Nullable Node child(int index) {
        first = asked ? Math.min(first, index) : index;
        last = asked ? Math.max(last, index) : index;
        asked = true;
        return walk.has(index) || placeOf(index) >= 0 ? super.child(index) : null;
    }

    @Override
    protected final @Nullable Definition define(int index) {
        return walk.has(index) ? define(index, walk.get(index)) : null;
    }

    @Override
    public final Iterator<Node> scan() {
        Iterator<?> elements = iterate(held.get());
        return new Iterator<>() {
            private int index;

            @Override
            public boolean hasNext() {
                return index < count() && elements.hasNext();
            }

            @Override
            public Node next() {
                return node.child(define(index, elements.next()), index++);
            }
        };
    }

    @Override
    public final @Nullable Node find(String step) {
        return finder().apply(step);
    }

    /** It walks once, and makes no rows on the way, since there may be a million. */
    @Override
    public final Function<String, @Nullable Node> finder() {
        Iterator<?> elements = iterate(held.get());
        List<@Nullable Object> passed = new ArrayList<>();
        Map<String, Integer> indexes = new HashMap<>();
        return step -> {
            while (!indexes.containsKey(step) && passed.size() < count() && elements.hasNext()) {
                Object element = elements.next();
                indexes.putIfAbsent(stepOf(passed.size(), element), passed.size());
                passed.add(element);
            }
            Integer index = indexes.get(step);
            return index == null ? null : node.child(define(index, passed.get(index)), index);
        };
    }
}
