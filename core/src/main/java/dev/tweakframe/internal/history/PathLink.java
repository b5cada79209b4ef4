package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.ChildSlot;
import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.SampledSlot;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.inspect.ElementsBranch;
import dev.tweakframe.internal.inspect.MapKeys;
import dev.tweakframe.internal.inspect.ViewSlot;
import dev.tweakframe.internal.spec.PathSyntax;
import dev.tweakframe.internal.type.view.GdxMap;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One reference on the way along a path: a member, an element or a map's value. It keeps neither of its ends alive. */
final class PathLink {
    /** Reading a map or a set may allocate, so it is done only in every so many frames. */
    private static final int FRAMES_BETWEEN_MAP_READS = 15;

    /** A pool appends what it hands out, so an object that was used again is among the last so many. */
    private static final int NEWEST_ELEMENTS = 16;

    /** A map or a set of up to this size is also read whenever its size changes. */
    private static final int SMALL_MAP_SIZE = 64;

    private enum Kind {
        MEMBER,
        ELEMENT,
        MAP_VALUE,
        /** An element of a set or a queue, which is found by iterating. */
        UNINDEXED_ELEMENT,
        /** An entity in a list that is shown as a map. It is watched by its index, since reading that map is slow. */
        ENTITY,
        REFERENT,
        MISSING_ELEMENT
    }

    private final Kind kind;
    private final WeakReference<Object> holder;
    private final UnaryOperator<Object> viewer;
    private final @Nullable Field member;
    private final WeakReference<@Nullable Object> mapKey;
    private final @Nullable Object simpleMapKey;
    private final WeakReference<@Nullable Object> referent;
    private final boolean wasNull;
    private WeakReference<@Nullable Object> view = new WeakReference<>(null);
    private int indexOrSize;
    private int awaitedIndex;
    private boolean appeared;
    private int framesSinceRead;
    private boolean elementWasLost;
    private Predicate<@Nullable Object> isAwaitedKey = key -> false;
    private ObjectIdentity identity;

    private PathLink(Kind kind, Slot container, @Nullable Object position, @Nullable Object referent) {
        this.kind = kind;
        Slot source = container instanceof SampledSlot sampled ? sampled.source() : container;
        holder = new WeakReference<>(
                source instanceof ViewSlot viewSlot ? viewSlot.source().read() : container.read());
        viewer = !(source instanceof ViewSlot viewSlot)
                ? UnaryOperator.identity()
                : kind == Kind.ENTITY ? viewSlot.innerViewer() : viewSlot.viewer();
        member = position instanceof Field field ? field : null;
        mapKey = new WeakReference<>(position);
        simpleMapKey = Types.isSimple(position) ? position : null;
        indexOrSize = position instanceof Integer number ? number : 0;
        this.referent = new WeakReference<>(referent);
        wasNull = referent == null;
        identity = ObjectIdentity.of(referent);
    }

    static PathLink of(ChildSlot slot) {
        if (slot instanceof MemberSlot member) {
            return new PathLink(Kind.MEMBER, slot.parent(), member.field(), slot.read());
        }
        int entityIndex = indexAsEntity(slot);
        if (entityIndex >= 0) {
            return new PathLink(Kind.ENTITY, slot.parent(), entityIndex, slot.read());
        }
        Kind kind = slot instanceof ElementSlot
                ? Kind.ELEMENT
                : slot instanceof MapValueSlot ? Kind.MAP_VALUE : Kind.REFERENT;
        return new PathLink(kind, slot.parent(), slot.position(), slot.read());
    }

    static PathLink toElement(Slot collection, @Nullable Object element) {
        return new PathLink(Kind.UNINDEXED_ELEMENT, collection, null, element);
    }

    /** The index of the entity that a slot holds; -1 if it is none, or if its collection has no indexes. */
    private static int indexAsEntity(ChildSlot slot) {
        if (slot.parent() instanceof SampledSlot sampled
                && sampled.source() instanceof ViewSlot view
                && view.namesEntities()
                && view.innerViewer().apply(view.source().get()) instanceof List<?> entities
                && entities instanceof RandomAccess) {
            Object entity = slot.read();
            return IntStream.range(0, entities.size())
                    .filter(i -> entities.get(i) == entity)
                    .findFirst()
                    .orElse(-1);
        }
        return -1;
    }

    /** For a path that names an element which a container does not have yet. */
    static PathLink awaiting(ElementsBranch container, String segment) {
        PathLink link = new PathLink(Kind.MISSING_ELEMENT, container.elementsSlot(), container.count(), null);
        link.isAwaitedKey = MapKeys.withSegment(segment);
        link.awaitedIndex = IndexedAccess.of(container.elements()) == null ? -1 : PathSyntax.indexIn(segment);
        return link;
    }

    boolean isElement() {
        return kind == Kind.ELEMENT;
    }

    boolean isEntity() {
        return kind == Kind.ENTITY;
    }

    @Nullable
    Field member() {
        return kind == Kind.MEMBER ? member : null;
    }

    @Nullable
    Object holder() {
        return holder.get();
    }

    /** The object that the link led to when it was made, if that still lives. */
    @Nullable
    Object referent() {
        return referent.get();
    }

    /** Whether the link leads to the same object as when it was made. */
    boolean holds() {
        Object owner = holder.get();
        if (owner == null) {
            return false;
        }
        if (kind == Kind.MISSING_ELEMENT) {
            return isStillMissing(viewOf(owner));
        }
        if (kind == Kind.UNINDEXED_ELEMENT) {
            return !isTimeToIterate(viewOf(owner)) || leadsToReferent(owner);
        }
        return (kind == Kind.MAP_VALUE && !isCheapToRead(owner) && !isTimeToReadMap()) || leadsToReferent(owner);
    }

    private boolean isStillMissing(Object container) {
        if (!(container instanceof Map<?, ?> map)) {
            boolean resized = noteSize(container);
            return awaitedIndex >= 0 ? indexOrSize <= awaitedIndex : !resized;
        }
        boolean due = isTimeToIterate(map);
        appeared = appeared || (due && map.keySet().stream().anyMatch(isAwaitedKey));
        return !appeared;
    }

    /** A map or a set may have gained one element while it lost another, which its size does not show. */
    private boolean isTimeToIterate(Object container) {
        boolean resized = noteSize(container);
        return isTimeToReadMap() || (resized && indexOrSize <= SMALL_MAP_SIZE);
    }

    /** Returns whether the size differs from the one that was last noted. */
    private boolean noteSize(Object container) {
        int before = indexOrSize;
        indexOrSize = sizeOf(container);
        return indexOrSize != before;
    }

    private boolean isTimeToReadMap() {
        framesSinceRead = (framesSinceRead + 1) % FRAMES_BETWEEN_MAP_READS;
        return framesSinceRead == 0;
    }

    private boolean leadsToReferent(Object owner) {
        Object now = switch (kind) {
            case MEMBER -> Members.read(Objects.requireNonNull(member), owner);
            case ELEMENT, ENTITY -> elementAt(viewOf(owner), indexOrSize);
            case MAP_VALUE -> valueIn((Map<?, ?>) viewOf(owner));
            case UNINDEXED_ELEMENT ->
                ((Collection<?>) viewOf(owner))
                        .stream()
                                .filter(each -> each != null && referent.refersTo(each))
                                .findAny()
                                .orElse(null);
            default -> ((AtomicReference<?>) owner).get();
        };
        return now == null ? wasNull : referent.refersTo(now);
    }

    /** Looks for an element that has left its index. Returns whether it is still in its list, as the same thing. */
    boolean followElement(boolean pooled) {
        elementWasLost = !findElement(pooled);
        return !elementWasLost;
    }

    /** Whether the object that the link led to has been taken from its holder, which itself still lives. */
    boolean hasLostReferent() {
        Object owner = holder.get();
        return elementWasLost || (owner != null && kind != Kind.MISSING_ELEMENT && !leadsToReferent(owner));
    }

    private boolean findElement(boolean pooled) {
        Object owner = holder.get();
        Object element = referent.get();
        Object elements = owner == null || element == null ? null : viewOf(owner);
        int size = elements == null ? 0 : sizeOf(elements);
        // Outwards from where it was, since most elements move by only a few places.
        for (int distance = 1; elements != null && distance <= Math.max(indexOrSize, size - indexOrSize); distance++) {
            if (elementAt(elements, indexOrSize - distance) == element) {
                indexOrSize -= distance;
                return true;
            }
            if (elementAt(elements, indexOrSize + distance) == element) {
                indexOrSize += distance;
                return !pooled || identity.hasId() || indexOrSize < size - NEWEST_ELEMENTS;
            }
        }
        return false;
    }

    /** Whether the object has been given another id or name, as a pool does when it hands one out again. */
    boolean referentWasRenamed() {
        return !identity.matches(referent.get());
    }

    /** Takes the object's present id and name as its own, after the user may have edited them. */
    void acceptIdentity() {
        identity = ObjectIdentity.of(referent.get());
    }

    private Object viewOf(Object owner) {
        Object known = view.get();
        if (known == null) {
            known = viewer.apply(owner);
            view = new WeakReference<>(known);
        }
        return known;
    }

    private static int sizeOf(Object container) {
        IndexedAccess indexed = IndexedAccess.of(container);
        return indexed != null
                ? indexed.size(container)
                : container instanceof Map<?, ?> map ? map.size() : ((Collection<?>) container).size();
    }

    private static @Nullable Object elementAt(Object container, int index) {
        IndexedAccess indexed = Objects.requireNonNull(IndexedAccess.of(container));
        return index >= 0 && index < indexed.size(container) ? indexed.get(container, index) : null;
    }

    /** A lookup must neither run the program's {@code hashCode} nor reorder an access-ordered map. */
    private boolean isCheapToRead(Object map) {
        return simpleMapKey != null
                && (map.getClass() == HashMap.class || map instanceof EnumMap || map instanceof ConcurrentHashMap);
    }

    private @Nullable Object valueIn(Map<?, ?> map) {
        if (isCheapToRead(map)) {
            return map.get(simpleMapKey);
        }
        Object key = mapKey.get();
        if (map instanceof GdxMap) {
            return map.get(key);
        }
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (Types.same(entry.getKey(), key)) {
                return entry.getValue();
            }
        }
        return null;
    }
}
