package dev.tweakframe.internal.type;

import java.lang.ref.WeakReference;
import java.util.Objects;
import java.util.function.Function;

/** Shows the objects of a class as a JDK collection or map. Safe from any thread. */
public final class ContainerView {
    private final Class<?> base;
    private final Class<?> keyType;
    private final Class<?> elementType;
    private final Function<Object, ?> wrap;

    /** Weak at both ends, since a view refers to its object. */
    private final WeakIdentityMap<WeakReference<Object>> views = new WeakIdentityMap<>();

    public ContainerView(Class<?> base, Class<?> keyType, Class<?> elementType, Function<Object, ?> wrap) {
        this.base = base;
        this.keyType = Objects.requireNonNull(keyType, "keyType");
        this.elementType = Objects.requireNonNull(elementType, "elementType");
        this.wrap = Objects.requireNonNull(wrap, "view");
    }

    /** The class that the view was registered for. */
    public Class<?> base() {
        return base;
    }

    /** The class of a map's keys; {@code Object} where the declaration of the member tells. */
    public Class<?> keyType() {
        return keyType;
    }

    /** The class of the elements or of a map's values; {@code Object} where the declaration of the member tells. */
    public Class<?> elementType() {
        return elementType;
    }

    /** A view that is only read, once. */
    Object transientOf(Object container) {
        return wrap.apply(container);
    }

    /** The view of an object. All who hold one get the same, so that edits through two rows are of the same place. */
    public synchronized Object of(Object container) {
        WeakReference<Object> known = views.get(container);
        Object view = known == null ? null : known.get();
        if (view == null) {
            view = Objects.requireNonNull(wrap.apply(container), "The view is null");
            views.put(container, new WeakReference<>(view));
        }
        return view;
    }
}
