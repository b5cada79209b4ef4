package dev.tweakframe.internal.type;

import dev.tweakframe.inspect.Editor;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What Tweakframe knows about one class.
 *
 * @param name what the user is told that it is called
 * @param editors those that apply to it, the one to ask first at the start
 * @param view how it is seen as a JDK collection or map, if it is not one itself
 * @param addsMembers whether it is a container with members of the program's own, which are shown beside its elements
 * @param afterEdit what to call, with the object and the name of a member, after an edit at or inside that member
 * @param isFreed tells whether a {@link Trait#RESOURCE} has been freed; null if that cannot be seen
 * @param hashedKeys the array in which an engine's hash table files its keys by their hash codes
 */
public record TypeDescription(
        String name,
        Form form,
        Set<Trait> traits,
        List<Editor<?>> editors,
        @Nullable ContainerView view,
        boolean addsMembers,
        List<BiConsumer<Object, String>> afterEdit,
        @Nullable Predicate<Object> isFreed,
        @Nullable Field hashedKeys) {

    /** How the objects of a class are taken apart. */
    public enum Form {
        /** It never changes, so there is nothing inside to edit or to record: a box, a string, a date. */
        IMMUTABLE,
        /** A part of Tweakframe itself, which is never opened, searched or recorded. */
        OWN,
        /** An array, a NIO buffer or a random-access list. */
        INDEXED,
        /** Any other collection, which can only be iterated. */
        COLLECTION,
        MAP,
        /** An object with members that can be read. A class with a {@link ContainerView} is one too. */
        OBJECT,
        /** An object whose members the module system closes. */
        CLOSED
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }
}
