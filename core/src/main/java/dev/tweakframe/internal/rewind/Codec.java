package dev.tweakframe.internal.rewind;

/** Copies the state of the objects of one class out, and back in. Both must take the values in the same order. */
interface Codec {
    /** Tells the walk what the object refers to, and how much room its own state takes. */
    void survey(Object target, GraphTraversal traversal);

    void save(Object target, SnapshotWriter writer);

    void restore(Object target, SnapshotReader reader);

    /** A codec overrides this where it can do better than one virtual call for each object. */
    default void saveAll(Object[] targets, SnapshotWriter writer) {
        for (Object target : targets) {
            save(target, writer);
        }
    }

    /** Estimates the memory that the object itself takes, for when only the history keeps it alive. */
    long weight(Object target);
}
