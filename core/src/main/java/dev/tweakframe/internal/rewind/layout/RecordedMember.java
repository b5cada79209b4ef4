package dev.tweakframe.internal.rewind.layout;

import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** A member, and where its words are among those of its object. */
public record RecordedMember(MemberHandles handles, int offset) {
    public String name() {
        return handles.name();
    }

    public @Nullable Field field() {
        return handles.field();
    }

    /** A primitive type, or {@code Object}. */
    public Class<?> type() {
        return handles.type();
    }

    /** The type that the field is declared with, if there is a field. */
    public Class<?> declaredType() {
        Field field = field();
        return field != null ? field.getType() : type();
    }

    public boolean isReference() {
        return !type().isPrimitive();
    }

    /** Whether a word of the object, counted from its first, belongs to this member. */
    boolean covers(int word) {
        return word >= offset && word < offset + Words.countFor(type());
    }
}
