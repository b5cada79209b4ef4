package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Sequence;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Options;
import dev.tweakframe.internal.tree.Node;
import dev.tweakframe.internal.value.Value;
import dev.tweakframe.internal.value.Values;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.Buffer;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Works out which {@link Reshape}s a row offers, and what they are. */
public final class Reshapes {
    private Reshapes() {}

    private static @Nullable Object changeable(Node row) {
        Object container = row.control() instanceof ElementsBranch branch ? branch.held() : null;
        return container == null || row.isReadOnly() || !row.isEnabled() || Types.isUnmodifiable(container)
                ? null
                : container;
    }

    /** Whether elements can be added to a row and removed from it, as far as is known without trying. */
    public static boolean canResize(Node row) {
        Object container = changeable(row);
        return container instanceof Collection || container instanceof Map;
    }

    public static boolean canReorder(Node row) {
        Object container = changeable(row);
        return Sequence.of(container) != null && !(container instanceof Buffer buffer && buffer.isReadOnly());
    }

    /** Whether adding needs a typed key or element, since the container takes no two that are equal. */
    public static boolean addsByName(Node row) {
        Object container = changeable(row);
        return container instanceof Map || (container instanceof Set && Types.zero(elementClass(row)) != null);
    }

    /** Adds a blank element at the end, with the typed key or value if it {@link #addsByName}. */
    public static Reshape add(Node row, String typed) {
        ElementsBranch branch = (ElementsBranch) row.control();
        Object container = Objects.requireNonNull(branch.held());
        if (container instanceof Map<?, ?> map) {
            Class<?> keyType = classOf(Types.argument(branch.source().genericType(), 0), map.keySet());
            return new Reshape.Insert(
                    map,
                    map.size(),
                    new AbstractMap.SimpleImmutableEntry<>(parse(keyType, typed), blank(elementClass(row))));
        }
        Object element = addsByName(row) ? parse(elementClass(row), typed) : blank(elementClass(row));
        return new Reshape.Insert(container, branch.count(), element);
    }

    public static Reshape remove(Node parent, Node element) {
        Object container = Objects.requireNonNull(changeable(parent));
        Slot slot = element.declared().slot();
        Object removed =
                container instanceof Map ? new AbstractMap.SimpleImmutableEntry<>(slot.position(), null) : slot.read();
        return new Reshape.Remove(container, indexOf(element), removed);
    }

    public static Reshape move(Node parent, Node element, int by) {
        int index = indexOf(element);
        return new Reshape.Swap(
                Objects.requireNonNull(changeable(parent)),
                index,
                index + by,
                element.declared().slot().read());
    }

    /** An element's index in its container, which among the favourites is not its index in the dialog. */
    public static int indexOf(Node element) {
        return element.declared().slot() instanceof ElementSlot slot ? (Integer) slot.position() : element.index();
    }

    private static Class<?> elementClass(Node row) {
        ElementsBranch branch = (ElementsBranch) row.control();
        Collection<?> elements = branch.held() instanceof Map<?, ?> map ? map.values() : Types.cast(branch.held());
        return classOf(branch.elementType(), elements);
    }

    /** The declared class if it says enough, else that of the first element. */
    private static Class<?> classOf(Type declared, Collection<?> elements) {
        Class<?> type = Types.raw(declared);
        boolean vague = type == Object.class || (Modifier.isAbstract(type.getModifiers()) && !type.isEnum());
        return vague && !elements.isEmpty()
                ? Cell.constant(elements.iterator().next()).valueType()
                : type;
    }

    private static Object blank(Class<?> type) {
        if (type == Object.class) {
            throw new Refusal("it is empty, and nothing says of what type its elements are");
        }
        Object zero = Types.zero(type);
        return zero != null ? zero : Types.instantiate(type);
    }

    private static @Nullable Object parse(Class<?> type, String typed) {
        Value value = Values.of(new Cell(type, Types.zero(type)), Options.NONE);
        if (value == null) {
            throw new Refusal("a key of type " + Members.of(type).simpleName() + " cannot be typed");
        }
        return value.parse(typed);
    }
}
