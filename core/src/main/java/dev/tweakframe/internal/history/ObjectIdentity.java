package dev.tweakframe.internal.history;

import dev.tweakframe.internal.binding.MemberSlot;
import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.binding.Slot;
import dev.tweakframe.internal.binding.Types;
import dev.tweakframe.internal.binding.WeakSlot;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/** What an object calls itself: the values of its {@code id} and {@code name} members, where it has those. */
record ObjectIdentity(
        @Nullable Slot id,
        @Nullable Object idValue,
        @Nullable Slot name,
        @Nullable Object nameValue) {
    private static final ObjectIdentity NONE = new ObjectIdentity(null, null, null, null);

    static ObjectIdentity of(@Nullable Object object) {
        if (object == null) {
            return NONE;
        }
        Slot id = simpleMember(object, "id");
        Slot name = simpleMember(object, "name");
        return new ObjectIdentity(id, id == null ? null : id.read(), name, name == null ? null : name.read());
    }

    private static @Nullable Slot simpleMember(Object object, String name) {
        Field field = Members.of(object.getClass()).find(name);
        return field != null && !Members.isStatic(field) && Types.zero(field.getType()) != null
                ? MemberSlot.of(new WeakSlot(object), field)
                : null;
    }

    boolean hasId() {
        return id != null;
    }

    /** It allocates nothing. */
    boolean matches(@Nullable Object object) {
        return object == null || (id != null ? id.holds(idValue) : name == null || name.holds(nameValue));
    }
}
