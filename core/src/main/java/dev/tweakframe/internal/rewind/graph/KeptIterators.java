package dev.tweakframe.internal.rewind.graph;

import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * A collection that keeps its iterators, as libGDX's do, makes and changes them whenever anything looks at it. That says
 * nothing about the simulation, so such changes are not reported.
 */
public final class KeptIterators {
    private KeptIterators() {}

    /** Whether an object is an iterator, or a holder of iterators such as libGDX's {@code ArrayIterable}. */
    public static boolean include(@Nullable Object object) {
        return object instanceof Iterator
                || (object instanceof Iterable && object.getClass().getName().endsWith("Iterable"));
    }
}
