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
import dev.tweakframe.internal.inspect.ViewSlot;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One reference on the way along a path: a member, an element or a map's value. It keeps neither of its ends alive. */
final class PathLink {
    /** Reading a map may allocate, so it is done only in every so many frames. */
    private static final int FRAMES_BETWEEN_MAP_READS = 15;

    /** A pool appends what it hands out, so an object that was used again is among the last so many. */
    private static final int NEWEST_ELEMENTS = 16;

    private enum Kind {
        MEMBER,
        ELEMENT,
        MAP_VALUE,
        REFERENT,
        SIZE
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
    private int framesSinceRead;
    private ObjectIdentity identity;

    private PathLink(Kind kind, Slot container, @Nullable Object position, @Nullable Object referent) {
        this.kind = kind;
        Slot source = container instanceof SampledSlot sampled ? sampled.source() : container;
        holder = new WeakReference<>(
                source instanceof ViewSlot viewSlot ? viewSlot.source().read() : container.read());
        viewer = source instanceof ViewSlot viewSlot ? viewSlot.viewer() : UnaryOperator.identity();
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
        Kind kind = slot instanceof ElementSlot
                ? Kind.ELEMENT
                : slot instanceof MapValueSlot ? Kind.MAP_VALUE : Kind.REFERENT;
        return new PathLink(kind, slot.parent(), slot.position(), slot.read());
    }

    /** For a path that names an element which a container does not have yet. */
    static PathLink sizeOf(ElementsBranch container) {
        return new PathLink(Kind.SIZE, container.elementsSlot(), container.count(), null);
    }

    boolean isElement() {
        return kind == Kind.ELEMENT;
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
        if (kind == Kind.SIZE || kind == Kind.MAP_VALUE) {
            if (++framesSinceRead < FRAMES_BETWEEN_MAP_READS && !(kind == Kind.MAP_VALUE && isCheapToRead(owner))) {
                return kind != Kind.SIZE || sizeOf(viewOf(owner)) == indexOrSize;
            }
            framesSinceRead = 0;
        }
        // A map may have gained the key while it lost another, which its size does not show.
        return kind == Kind.SIZE
                ? !(viewOf(owner) instanceof Map) && sizeOf(viewOf(owner)) == indexOrSize
                : leadsToReferent(owner);
    }

    private boolean leadsToReferent(Object owner) {
        Object now = switch (kind) {
            case MEMBER -> Members.read(Objects.requireNonNull(member), owner);
            case ELEMENT -> elementAt(viewOf(owner), indexOrSize);
            case MAP_VALUE -> valueIn((Map<?, ?>) viewOf(owner));
            default -> ((AtomicReference<?>) owner).get();
        };
        return now == null ? wasNull : referent.refersTo(now);
    }

    /** Looks for an element that has left its index. Returns whether it is still in its list, as the same thing. */
    boolean followElement(boolean pooled) {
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
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            if (Types.same(entry.getKey(), key)) {
                return entry.getValue();
            }
        }
        return null;
    }
}
