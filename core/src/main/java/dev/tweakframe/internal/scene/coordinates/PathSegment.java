package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.binding.ElementSlot;
import dev.tweakframe.internal.binding.IndexedAccess;
import dev.tweakframe.internal.binding.MapValueSlot;
import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.PathSyntax;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One segment of a path, which can be read from any object without making a row for it.
 *
 * @param index the index of an element, or -1
 * @param key the string that is a map's key or the name of an entity's component, if the segment is one
 */
record PathSegment(String text, int index, @Nullable String key) {
    static List<PathSegment> split(String path) {
        return PathSyntax.split(path).stream()
                .map(text -> new PathSegment(text, PathSyntax.indexIn(text), keyIn(text)))
                .toList();
    }

    private static @Nullable String keyIn(String text) {
        return text.matches("\\[\".*\"]") ? text.substring(2, text.length() - 2).replaceAll("\\\\(.)", "$1") : null;
    }

    /** Whether it leads into a collection or a map, and not to a member. */
    boolean isElement() {
        return index >= 0 || key != null;
    }

    /** Null if the holder has no such member or element. */
    @Nullable
    Object read(Object holder) {
        if (key != null) {
            return holder instanceof Map<?, ?> map ? map.get(key) : null;
        } else if (index >= 0) {
            IndexedAccess sequence = IndexedAccess.of(holder);
            return sequence != null && index < sequence.size(holder) ? sequence.get(holder, index) : null;
        }
        Field field = Members.of(holder.getClass()).find(text);
        return field == null ? null : Members.read(field, holder);
    }

    /** Reads a number without boxing it. NaN if the holder has no such number. */
    double readNumber(Object holder) {
        if (index >= 0 && (holder instanceof float[] || holder instanceof double[])) {
            return index < Array.getLength(holder) ? Array.getDouble(holder, index) : Double.NaN;
        }
        Field field = index >= 0 ? null : Members.of(holder.getClass()).find(text);
        try {
            if (field != null && field.getType().isPrimitive()) {
                return field.getDouble(holder);
            }
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
        return read(holder) instanceof Number number ? number.doubleValue() : Double.NaN;
    }

    /** Throws an {@link IllegalArgumentException} that names the cause if there is no such member or element. */
    Slot slotUnder(Slot parent) {
        if (key != null) {
            return MapValueSlot.of(parent.get(), key);
        }
        return index >= 0 ? ElementSlot.of(parent, index) : MemberSlot.named(parent, text);
    }
}
