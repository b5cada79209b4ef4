package dev.tweakframe.clock;

import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * What a recording keeps.
 *
 * <pre>{@code
 * clock.record(world, keep -> keep.maxSteps(1200)
 *         .without(World.class, "renderer")
 *         .savedBy(Sound.class, Sound::position, Sound::seek));
 * }</pre>
 */
public interface RecordOptions {
    /** Sets how many steps one can go back, if the budget allows. The default is 600. */
    RecordOptions maxSteps(int count);

    /** Sets the memory that the history may take. The default is 64 MB. */
    RecordOptions budget(long bytes);

    /** Records another object too, with all that is reachable from it. A class stands for its static fields. */
    RecordOptions also(Object root);

    /**
     * Leaves a field out: it is not followed, not restored and not listed as uncaptured.
     *
     * @throws IllegalArgumentException if the class neither declares nor inherits such a field
     */
    RecordOptions without(Class<?> owner, String member);

    /** Leaves out what is inside every object of a type. References to such objects are still restored. */
    RecordOptions without(Class<?> type);

    /**
     * Says that an object of this type, and any resource inside it, can be brought back after it has left the recorded
     * objects. Otherwise a rewind stops short of bringing back an {@link AutoCloseable}, a direct buffer or one of an
     * engine's resources, since the program may have freed it.
     */
    RecordOptions safeToRestore(Class<?> type);

    /**
     * Records every object of a type through the given functions, in place of its fields.
     *
     * @param save called after every step; returns a copy that later steps do not change
     * @param restore puts such a copy back into the object, and may get the same copy again
     */
    <T, S> RecordOptions savedBy(
            Class<T> type, Function<? super T, ? extends S> save, BiConsumer<? super T, ? super S> restore);
}
