package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.text.Texts;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from an object to its position, such as {@code body.center}. It is empty if the object is the position. */
public final class PositionPath {
    private final TypeRegistry types;
    private final String text;
    private final List<PathSegment> segments;

    /** For a vector whose components are not called x, y and z. */
    private final List<List<PathSegment>> namedComponents;

    /** {@code componentNames} are the members of the vector at the end, if they are known. */
    public PositionPath(TypeRegistry types, String text, List<String> componentNames) {
        this.types = types;
        this.text = text;
        segments = PathSegment.split(text);
        namedComponents = componentNames.stream().map(PathSegment::split).toList();
    }

    public String text() {
        return text;
    }

    /** Reads x, y and z, of which z is 0 in 2D. Returns false if the object has no position at this path. */
    public boolean read(Object owner, double[] position) {
        Object vector = owner;
        for (int i = 0; i < segments.size() && vector != null; i++) {
            vector = follow(segments.get(i), vector);
        }
        List<List<PathSegment>> coordinates = coordinatesOf(vector);
        position[2] = 0;
        for (int i = 0; i < coordinates.size(); i++) {
            position[i] = readNumber(vector, coordinates.get(i));
        }
        return !coordinates.isEmpty() && Double.isFinite(position[0] + position[1] + position[2]);
    }

    private List<List<PathSegment>> coordinatesOf(@Nullable Object vector) {
        List<List<PathSegment>> known = CoordinatePaths.of(vector);
        return known.isEmpty() && vector != null ? namedComponents : known;
    }

    private static double readNumber(@Nullable Object vector, List<PathSegment> path) {
        Object holder = vector;
        for (int i = 0; i < path.size() - 1 && holder != null; i++) {
            holder = path.get(i).read(holder);
        }
        return holder == null ? Double.NaN : path.get(path.size() - 1).readNumber(holder);
    }

    private @Nullable Object follow(PathSegment segment, Object holder) {
        try {
            return segment.read(segment.isElement() ? Elements.asJdkContainer(types, holder) : holder);
        } catch (RuntimeException changedByAnotherThread) {
            return null;
        }
    }

    /**
     * The slots of the two or three coordinates.
     *
     * @throws IllegalArgumentException if there is no position at this path; the message names the cause
     */
    public List<Slot> slots(Slot owner) {
        Slot vector = owner;
        for (PathSegment segment : segments) {
            Object holder = vector.read();
            if (holder == null) {
                throw new IllegalArgumentException(
                        "The position " + Texts.quote(text) + " is null before " + Texts.quote(segment.text()) + ".");
            }
            // The recording knows the element, but not the view of an engine's collection or entity that leads to it.
            Object container = segment.isElement() ? Elements.asJdkContainer(types, holder) : holder;
            vector = container == holder && segment.key() == null
                    ? segment.slotUnder(vector)
                    : ValueSlot.constant(
                            segment.slotUnder(ValueSlot.constant(container)).read());
        }
        List<List<PathSegment>> coordinates = coordinatesOf(vector.read());
        if (coordinates.isEmpty()) {
            throw new IllegalArgumentException((text.isEmpty() ? "The object" : Texts.quote(text))
                    + " is not a position. It is "
                    + (vector.isNull()
                            ? "null"
                            : "of the type " + vector.valueType().getTypeName())
                    + ", and a position has numeric members x and y, is an array of 2 or 3 floats or doubles, or is"
                    + " a 4x4 matrix.");
        }
        Slot whole = vector;
        return coordinates.stream().map(path -> slotAt(whole, path)).toList();
    }

    private static Slot slotAt(Slot vector, List<PathSegment> path) {
        Slot slot = vector;
        for (PathSegment segment : path) {
            slot = segment.slotUnder(slot);
        }
        return slot;
    }
}
