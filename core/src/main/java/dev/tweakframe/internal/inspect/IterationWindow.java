package dev.tweakframe.internal.inspect;

import java.util.ArrayList;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A copy of some consecutive elements of a collection that can only be iterated. Each frame iterates over a bounded
 * number of elements. The window is filled again when the collection has changed, and less often the further it is from
 * the start, so the cost per frame stays the same.
 */
final class IterationWindow {
    private static final int ELEMENTS_PER_FRAME = 20_000;
    private static final int AHEAD = 128;
    private static final int LARGEST_WINDOW = 8192;
    private static final int FRAMES_BETWEEN_PASSES = 15;

    private final Function<Object, Iterator<?>> iterate;
    private @Nullable Object source;
    private int size;

    private Pass shown = new Pass();
    private Pass next = new Pass();
    private boolean walking;
    private boolean stale;
    private int age;
    private long budget = ELEMENTS_PER_FRAME;

    /** Advanced once a frame, only so that a fail-fast collection throws when it has changed. */
    private @Nullable Iterator<?> changeDetector;

    private static final class Pass {
        final List<@Nullable Object> window = new ArrayList<>();
        Iterator<?> cursor = Collections.emptyIterator();
        int from;
        int position;

        /** Walks towards an index, and tells whether it got there or to the end. */
        boolean advance(int until, long limit) {
            for (long i = 0; i < limit && position < until && cursor.hasNext(); i++) {
                Object element = cursor.next();
                if (position++ >= from) {
                    window.add(element);
                }
            }
            return position >= until || !cursor.hasNext();
        }

        void clear() {
            window.clear();
            cursor = Collections.emptyIterator();
            from = 0;
            position = 0;
        }
    }

    IterationWindow(Function<Object, Iterator<?>> iterate) {
        this.iterate = iterate;
    }

    int from() {
        return shown.from;
    }

    int end() {
        return shown.from + shown.window.size();
    }

    boolean has(int index) {
        return index >= from() && index < end();
    }

    @Nullable
    Object get(int index) {
        return shown.window.get(index - shown.from);
    }

    void invalidate() {
        stale = true;
    }

    void clear() {
        shown.clear();
        next.clear();
        source = null;
        changeDetector = null;
        walking = false;
    }

    /** Does one frame's work towards the indexes from {@code first} to {@code last}, and tells if the window is new. */
    boolean update(Object collection, int size, int first, int last) {
        if (collection != source) {
            clear();
            source = collection;
            stale = true;
        }
        stale |= size != this.size;
        this.size = size;
        age++;
        int until = (int) Math.min(size, (long) last + AHEAD);
        try {
            if (walking ? first < next.from : needsPass(first, last, until)) {
                begin(collection, first);
            }
            return walking && finish(until);
        } catch (ConcurrentModificationException e) {
            // If the collection changes in every frame, a pass must finish within one frame, so allow it more elements.
            budget = walking ? Math.min(budget * 2, Integer.MAX_VALUE) : budget;
            walking = false;
            stale = true;
            changeDetector = null;
            return false;
        }
    }

    private boolean needsPass(int first, int last, int until) {
        if (changeDetector != null && changeDetector.hasNext()) {
            changeDetector.next();
        }
        if (size > 0 && (first < from() || first > end() + AHEAD || (stale && !has(Math.min(last, size - 1))))) {
            return true;
        }
        if (!stale && last >= end() && end() < size) {
            extend(until);
        }
        int depth = shown.position;
        return stale ? age > depth / 2000 : age > Math.max(FRAMES_BETWEEN_PASSES, depth / 64);
    }

    private void extend(int until) {
        shown.advance(until, ELEMENTS_PER_FRAME);
        int excess = shown.window.size() - LARGEST_WINDOW;
        if (excess > 0) {
            shown.window.subList(0, excess).clear();
            shown.from += excess;
        }
    }

    private void begin(Object collection, int first) {
        next.clear();
        next.cursor = iterate.apply(collection);
        // Going back means starting over, so the further in the window lies, the more it keeps behind the view.
        next.from = Math.max(0, first - Math.min(LARGEST_WINDOW / 2, AHEAD + first / 64));
        changeDetector = first > 1000 ? iterate.apply(collection) : null;
        walking = true;
        stale = false;
    }

    private boolean finish(int until) {
        next.from = next.window.isEmpty() ? Math.max(next.from, until - LARGEST_WINDOW) : next.from;
        if (!next.advance(until, budget)) {
            return false;
        }
        Pass done = next;
        next = shown;
        shown = done;
        next.clear();
        walking = false;
        budget = ELEMENTS_PER_FRAME;
        age = 0;
        return true;
    }
}
