package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.type.JdkTypes;
import java.lang.invoke.MethodType;
import java.lang.reflect.Modifier;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;

/** The JDK's classes are closed to reflection, so each is recorded through its public methods or not at all. */
final class JdkLayouts {
    private static final Set<Class<?>> ATOMICS =
            Set.of(AtomicBoolean.class, AtomicInteger.class, AtomicLong.class, AtomicReference.class);

    /** The methods through which a collection is read. One that the program overrides must not be run. */
    private static final Set<String> READERS =
            Set.of("size", "isEmpty", "get", "toArray", "iterator", "forEach", "entrySet", "keySet", "comparator");

    private JdkLayouts() {}

    static boolean isBox(Class<?> type) {
        return type != Boolean.class
                && MethodType.methodType(type).unwrap().returnType().isPrimitive();
    }

    /** Whether it is a buffer whose memory is outside the heap, where the program may free it. */
    static boolean isDirect(Class<?> type) {
        return Buffer.class.isAssignableFrom(type) && type.getSimpleName().startsWith("Direct");
    }

    /** The parts of an object whose class belongs to the JDK and is not immutable. */
    static LayoutParts of(Class<?> type) {
        if (!hasFields(type)) {
            return LayoutParts.NONE;
        } else if (Collection.class.isAssignableFrom(type)) {
            return container(type, new CollectionContents(type));
        } else if (Map.class.isAssignableFrom(type)) {
            return container(type, new MapContents(type));
        } else if (ATOMICS.contains(type)) {
            return LayoutParts.of(MemberLookup.property("value", type, "get", "set"));
        } else if (Buffer.class.isAssignableFrom(type)) {
            return buffer(type);
        } else if (type == Date.class) {
            return LayoutParts.of(MemberLookup.property("time", type, "getTime", "setTime"));
        } else if (type == Optional.class) {
            return LayoutParts.of(MemberLookup.optionalContent());
        } else if (type == Random.class) {
            return RandomContents.parts();
        } else if (type == StringBuilder.class) {
            return LayoutParts.of(new StringBuilderContents());
        } else if (type == BitSet.class) {
            return LayoutParts.of(new BitSetContents());
        }
        return LayoutParts.gap(
                type.isHidden()
                        ? "a lambda made by " + type.getNestHost().getName() + " is closed"
                        : type.getName() + " is a closed class of the JDK");
    }

    /** The parts that a class of the program inherits from a class of the JDK. */
    static LayoutParts inherited(Class<?> type, Class<?> base) {
        // The fields of the abstract collections are caches and counters, and no part of the state.
        boolean skeleton = Modifier.isAbstract(base.getModifiers())
                && (AbstractCollection.class.isAssignableFrom(base) || base == AbstractMap.class);
        if (skeleton || base == Enum.class || !hasFields(base)) {
            return LayoutParts.NONE;
        }
        boolean container = Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base);
        if (container && overridesReader(type, base)) {
            return LayoutParts.gap(type.getName() + " overrides how its " + base.getSimpleName() + " is read");
        }
        return container || ATOMICS.contains(base) || base == Random.class
                ? of(base)
                : LayoutParts.gap(type.getName() + " inherits state from the closed class " + base.getName());
    }

    /** The program's own comparator may have state, so it is followed. */
    private static LayoutParts container(Class<?> type, ContainerContents contents) {
        List<MemberHandles> comparator = Stream.of(SortedSet.class, SortedMap.class, PriorityQueue.class)
                .filter(sorted -> sorted.isAssignableFrom(type))
                .map(sorted -> MemberLookup.constant(sorted, "comparator"))
                .toList();
        return new LayoutParts(comparator, contents, List.of());
    }

    /** Reading a direct buffer that the program has freed would crash the JVM, so only heap buffers are copied. */
    private static LayoutParts buffer(Class<?> type) {
        if (!type.getSimpleName().matches("Heap\\w+Buffer")) {
            return LayoutParts.gap("a direct, read-only or view buffer may be native memory");
        }
        MemberHandles array = MemberLookup.constant(Buffer.class, "array");
        MemberHandles limit = MemberLookup.property("limit", Buffer.class, "limit", "limit");
        MemberHandles position = MemberLookup.property("position", Buffer.class, "position", "position");
        return ByteBuffer.class.isAssignableFrom(type)
                ? LayoutParts.of(
                        array, limit, position, MemberLookup.property("order", ByteBuffer.class, "order", "order"))
                : LayoutParts.of(array, limit, position);
    }

    private static boolean overridesReader(Class<?> type, Class<?> base) {
        return Arrays.stream(type.getMethods())
                .filter(method -> READERS.contains(method.getName()) && !JdkTypes.owns(method.getDeclaringClass()))
                .anyMatch(method -> Arrays.stream(base.getMethods())
                        .anyMatch(original -> original.getName().equals(method.getName())
                                && Arrays.equals(original.getParameterTypes(), method.getParameterTypes())));
    }

    /** Reflection hides the fields of a few classes, such as class loaders, but none that a game's state is in. */
    private static boolean hasFields(Class<?> type) {
        return Stream.<Class<?>>iterate(type, level -> level != null, Class::getSuperclass)
                .flatMap(level -> Arrays.stream(level.getDeclaredFields()))
                .anyMatch(field -> !Members.isStatic(field));
    }
}
