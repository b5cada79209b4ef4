package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.ValueControls;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which {@link StructureChange}s a row offers, and what they are. */
public final class CollectionChanges {
    private CollectionChanges() {}

    private static @Nullable Object changeable(RowNode row) {
        Object container = row.control() instanceof ElementsBranch branch ? branch.elements() : null;
        return container == null || row.isReadOnly() || !row.isEnabled() || Types.isUnmodifiable(container)
                ? null
                : container;
    }

    /** Whether elements can be added to a row and removed from it, as far as is known without trying. */
    public static boolean canResize(RowNode row) {
        Object container = changeable(row);
        return container instanceof Collection || container instanceof Map;
    }

    public static boolean canReorder(RowNode row) {
        Object container = changeable(row);
        return IndexedAccess.of(container) != null && !(container instanceof Buffer buffer && buffer.isReadOnly());
    }

    /** Whether adding needs a typed key or element, since the container takes no two that are equal. */
    static boolean addsByName(RowNode row) {
        Object container = changeable(row);
        return container instanceof Map || (container instanceof Set && Types.zero(elementClass(row)) != null);
    }

    /** Adds a blank element at the end, with the typed key or value if it {@link #addsByName}. */
    public static StructureChange add(RowNode row, String typed) {
        ElementsBranch branch = (ElementsBranch) row.control();
        Object container = Objects.requireNonNull(branch.elements());
        if (container instanceof Map<?, ?> map) {
            Class<?> keyType = classOf(branch.elementsSlot().keyType(), map.keySet());
            return new StructureChange.Insert(
                    map,
                    map.size(),
                    new AbstractMap.SimpleImmutableEntry<>(parse(keyType, typed), blank(elementClass(row))));
        }
        Object element = addsByName(row) ? parse(elementClass(row), typed) : blank(elementClass(row));
        return new StructureChange.Insert(container, branch.count(), element);
    }

    public static StructureChange remove(RowNode parent, RowNode element) {
        Object container = Objects.requireNonNull(changeable(parent));
        Slot slot = element.declared().slot();
        Object removed =
                container instanceof Map ? new AbstractMap.SimpleImmutableEntry<>(slot.position(), null) : slot.read();
        return new StructureChange.Remove(container, indexOf(element), removed);
    }

    public static StructureChange move(RowNode parent, RowNode element, int by) {
        int index = indexOf(element);
        return new StructureChange.Swap(
                Objects.requireNonNull(changeable(parent)),
                index,
                index + by,
                element.declared().slot().read());
    }

    /** An element's index in its container, which among the favourites is not its index in the dialog. */
    public static int indexOf(RowNode element) {
        return element.declared().slot() instanceof ElementSlot slot ? (Integer) slot.position() : element.index();
    }

    private static Class<?> elementClass(RowNode row) {
        ElementsBranch branch = (ElementsBranch) row.control();
        Collection<?> elements =
                branch.elements() instanceof Map<?, ?> map ? map.values() : Types.cast(branch.elements());
        return classOf(branch.elementType(), elements);
    }

    /** The declared class; or, if that is abstract or {@code Object}, the class of the first element. */
    private static Class<?> classOf(Type declared, Collection<?> elements) {
        Class<?> type = Types.raw(declared);
        boolean unspecific = type == Object.class || (Modifier.isAbstract(type.getModifiers()) && !type.isEnum());
        return unspecific && !elements.isEmpty()
                ? ValueSlot.constant(elements.iterator().next()).valueType()
                : type;
    }

    private static Object blank(Class<?> type) {
        if (type == Object.class) {
            throw new Refusal("it is empty, and nothing says of what type its elements are");
        }
        Object zero = Types.zero(type);
        return zero != null ? zero : NewObjects.create(type);
    }

    private static @Nullable Object parse(Class<?> type, String typed) {
        ValueControl value = ValueControls.of(new ValueSlot(type, Types.zero(type)), Attributes.NONE);
        if (value == null) {
            throw new Refusal("a key of type " + Members.of(type).simpleName() + " cannot be typed");
        }
        return value.parse(typed);
    }
}
