package dev.tweakframe.internal.rewind.layout;

import dev.tweakframe.internal.binding.Members;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.type.Trait;
import dev.tweakframe.internal.type.TypeDescription;
import java.lang.reflect.Field;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What the objects of a class are to the program, as far as that bears on whether they can be restored.
 *
 * @param isDeclaredSafe whether the program has said that one can be brought back, with all that is inside it
 * @param isResource whether the program may free one, after which it must not be brought back
 * @param isFreed tells whether a resource has been freed; null if there is no telling
 * @param isPool whether one holds objects that wait to be used again
 * @param isPooled whether one may be put into a pool
 * @param hashedKeys the array of keys, if the class is an engine's hash table
 * @param hashesByIdentity whether its hash code differs from one run of the same steps to the next
 */
public record ObjectRole(
        boolean isImmutable,
        boolean isDeclaredSafe,
        boolean isResource,
        @Nullable Predicate<Object> isFreed,
        boolean isPool,
        boolean isPooled,
        @Nullable Field hashedKeys,
        boolean hashesByIdentity) {
    static final ObjectRole NONE = new ObjectRole(false, false, false, null, false, false, null, false);

    private static final Pattern FREED_FLAG = Pattern.compile("(?i)_?(is)?(closed|disposed|freed|destroyed|released)");

    /** {@code safe} says that the program has declared the class safe to restore. */
    static ObjectRole of(Class<?> type, TypeDescription description, boolean safe) {
        boolean resource = !safe
                && (description.is(Trait.RESOURCE) || description.is(Trait.NATIVE_HANDLE) || JdkLayouts.isDirect(type));
        return new ObjectRole(
                description.form() == TypeDescription.Form.IMMUTABLE,
                safe,
                resource,
                resource ? freedTest(type, description) : null,
                !safe && description.is(Trait.POOL),
                !safe && description.is(Trait.POOLED),
                description.hashedKeys(),
                hashesByIdentity(type));
    }

    private static @Nullable Predicate<Object> freedTest(Class<?> type, TypeDescription description) {
        if (description.isFreed() != null) {
            return description.isFreed();
        }
        for (Field field : Members.of(type).all()) {
            if (field.getType() == boolean.class
                    && !Members.isStatic(field)
                    && FREED_FLAG.matcher(field.getName()).matches()) {
                return resource -> isSet(field, resource);
            }
        }
        return null;
    }

    private static boolean isSet(Field flag, Object owner) {
        try {
            return flag.getBoolean(owner);
        } catch (IllegalAccessException e) {
            throw Refusal.from(e);
        }
    }

    private static boolean hashesByIdentity(Class<?> type) {
        try {
            return type != Class.class && type.getMethod("hashCode").getDeclaringClass() == Object.class;
        } catch (NoSuchMethodException | LinkageError unknown) {
            return false;
        }
    }
}
