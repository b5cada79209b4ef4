package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.type.ContainerView;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Holds the JDK collection or map that shows the container in another slot. */
public final class ViewSlot extends Slot {
    /** Both in one object, so that a reader on another thread never pairs a container with the wrong view. */
    private record Viewed(Object container, Object view) {}

    private final Slot source;
    private final ContainerView view;
    private final boolean showsEntity;
    private @Nullable Viewed last;

    ViewSlot(Slot source, ContainerView view, boolean showsEntity) {
        this.showsEntity = showsEntity;
        this.source = source;
        this.view = view;
    }

    /** Where the program's own container lives. */
    public Slot source() {
        return source instanceof ViewSlot inner ? inner.source() : source;
    }

    boolean showsEntity() {
        return showsEntity;
    }

    /** Whether this shows a collection of entities as a map from their names. */
    public boolean namesEntities() {
        return view.base() == Collection.class;
    }

    /** The view of any container of the same kind. */
    public UnaryOperator<Object> viewer() {
        ContainerView outer = view;
        UnaryOperator<Object> inner = innerViewer();
        return container -> outer.of(inner.apply(container));
    }

    /** Like {@link #viewer}, but without this slot's own view. For one that {@link #namesEntities}, it gives the collection. */
    public UnaryOperator<Object> innerViewer() {
        return source instanceof ViewSlot slot ? slot.viewer() : UnaryOperator.identity();
    }

    @Override
    public Class<?> type() {
        return Object.class;
    }

    @Override
    public Type keyType() {
        return view.keyType() != Object.class ? view.keyType() : declaredArgument(true);
    }

    @Override
    public Type elementType() {
        return view.elementType() != Object.class ? view.elementType() : declaredArgument(false);
    }

    private Type declaredArgument(boolean first) {
        if (!(source().genericType() instanceof ParameterizedType declared)) {
            return Object.class;
        }
        Type[] arguments = declared.getActualTypeArguments();
        return arguments[first ? 0 : arguments.length - 1];
    }

    @Override
    public @Nullable Object read() {
        Object container = source.read();
        Viewed known = last;
        if (container == null) {
            known = null;
        } else if (known == null || known.container != container) {
            known = new Viewed(container, view.of(container));
        }
        last = known;
        return known == null ? null : known.view;
    }

    @Override
    public boolean isWritable() {
        return false;
    }

    @Override
    public void write(@Nullable Object value) {
        throw new Refusal("it is read-only");
    }
}
