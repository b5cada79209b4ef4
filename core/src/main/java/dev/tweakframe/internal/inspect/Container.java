package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Slot;
import org.jspecify.annotations.Nullable;

/** A branch that shows the inside of one of the program's objects. */
public sealed interface Container permits ObjectBranch, ElementsBranch {
    /** The object, as last sampled. */
    @Nullable
    Object held();

    /** Where the object lives. */
    Slot source();
}
