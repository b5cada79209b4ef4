package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.Slot;
import org.jspecify.annotations.Nullable;

/** A branch that shows the inside of one of the program's objects. */
public sealed interface Container permits ObjectBranch, ElementsBranch {
    /** The object, as last sampled. */
    @Nullable
    Object held();

    /** Where the object lives. */
    Slot source();

    /** The object's {@code name} member, or else the name of its class. */
    default String name() {
        return ObjectNames.of(held());
    }
}
