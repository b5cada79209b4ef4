package dev.tweakframe.internal.inspect;

import dev.tweakframe.internal.binding.Slot;

/** The slot of an element of a set or a queue, which has neither an index nor a key there. */
public interface CollectionElement {
    /** The slot that holds the collection. */
    Slot collection();
}
