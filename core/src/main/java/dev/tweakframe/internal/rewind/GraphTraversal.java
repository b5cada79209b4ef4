package dev.tweakframe.internal.rewind;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds everything that is reachable from a root. It goes breadth first, so no depth can overflow the stack. */
final class GraphTraversal implements Consumer<@Nullable Object> {
    /** So many objects are counted whatever the budget, so that a refusal can give the true size. */
    private static final int ALWAYS_COUNTED = 1 << 20;

    private final CodecRegistry registry;
    private final UncapturedPlaces uncapturedPlaces;
    private final long maxObjects;
    private final IdentityHashMap<Object, String> places;
    private final Queue<Object> unvisited = new ArrayDeque<>();
    private final Map<Codec, List<Object>> groups = new LinkedHashMap<>();
    private String place = "";
    private long kept;
    private long bits;
    private long links;
    private long values;
    private boolean complete = true;

    GraphTraversal(
            Object root, CodecRegistry registry, UncapturedPlaces uncapturedPlaces, long budget, int expectedObjects) {
        this.registry = registry;
        this.uncapturedPlaces = uncapturedPlaces;
        maxObjects = Math.max(ALWAYS_COUNTED, budget / MemorySizes.references(2));
        places = new IdentityHashMap<>(expectedObjects);
        follow(root, MemberLookup.label(root.getClass()));
        while (!unvisited.isEmpty()) {
            visit(unvisited.remove());
        }
    }

    private void visit(Object target) {
        place = placeOf(target);
        ClassCodecs kind = registry.of(target);
        for (int i = 0; i < kind.gaps().size(); i++) {
            gap(kind.gaps().get(i));
        }
        for (int i = 0; i < kind.codecs().size(); i++) {
            kind.codecs().get(i).survey(target, this);
        }
    }

    /** Notes that an object has state of its own, of which so many bytes are primitives. */
    void keep(Codec codec, Object target, long bitCount) {
        groups.computeIfAbsent(codec, unused -> new ArrayList<>()).add(target);
        kept++;
        bits += bitCount;
    }

    /** Follows a reference that can change. */
    void reference(@Nullable Object target, @Nullable String label) {
        links++;
        if (!follow(target, label)) {
            values++;
        }
    }

    /** Follows an element of a container. */
    @Override
    public void accept(@Nullable Object element) {
        reference(element, null);
    }

    /**
     * Follows a reference without recording it, and returns whether there is more to the target than a value.
     *
     * @param label null for the place of the object that is being visited
     */
    boolean follow(@Nullable Object target, @Nullable String label) {
        if (target == null) {
            return false;
        }
        boolean value = registry.of(target).isValue();
        if (places.size() >= maxObjects) {
            complete &= value || places.containsKey(target);
        } else if (places.putIfAbsent(target, label == null ? place : label) == null && !value) {
            unvisited.add(target);
        }
        return !value;
    }

    void reserveValue() {
        values++;
    }

    void gap(String reason) {
        uncapturedPlaces.add(place, reason);
    }

    boolean reached(@Nullable Object target) {
        return places.containsKey(target);
    }

    int objectsReached() {
        return places.size();
    }

    /** The field through which the object, or the container that it is in, was first reached. */
    String placeOf(Object target) {
        String found = places.get(target);
        return found != null ? found : MemberLookup.label(target.getClass());
    }

    /** False if the walk gave up on a graph that is far over the budget. */
    boolean complete() {
        return complete;
    }

    long snapshotBytes() {
        return Snapshot.bytes(bits, values);
    }

    long shapeBytes() {
        return GraphShape.bytes(kept, links);
    }

    GraphShape shape(long serial) {
        List<GraphShape.Group> found = new ArrayList<>();
        groups.forEach((codec, objects) -> found.add(new GraphShape.Group(codec, objects.toArray())));
        return new GraphShape(found, Math.toIntExact(links), Math.toIntExact(bits), Math.toIntExact(values), serial);
    }
}
