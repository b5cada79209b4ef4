package dev.tweakframe.internal.binding;

import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Identifies where a value is stored, for use as a map key: all slots that lead to one member or element have equal
 * places. It runs none of the program's methods.
 */
public record Place(Object holder, @Nullable Object position) {
    public static Place of(Slot pinned) {
        Object position = pinned instanceof MemberSlot member ? member.field() : pinned.position();
        if (pinned instanceof RecordComponentSlot component) {
            return new Place(of(component.parent()), position);
        }
        return new Place(Objects.requireNonNullElse(pinned.holder(), pinned), position);
    }

    /** The program's object that holds the value, or that holds the record or the matrix which the value is a part of. */
    public Object outermostHolder() {
        return holder instanceof Place outer ? outer.outermostHolder() : holder;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Place place
                && same(holder, place.holder, holder instanceof Place)
                && same(position, place.position, isOwn(position));
    }

    @Override
    public int hashCode() {
        return 31 * hash(holder, holder instanceof Place) + hash(position, isOwn(position));
    }

    private static boolean isOwn(@Nullable Object position) {
        return position instanceof Field || Types.isSimple(position);
    }

    private static boolean same(@Nullable Object a, @Nullable Object b, boolean byValue) {
        return byValue ? Objects.equals(a, b) : a == b;
    }

    private static int hash(@Nullable Object value, boolean byValue) {
        return byValue ? Objects.hashCode(value) : System.identityHashCode(value);
    }
}
