package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ObjectLayout;

/** Hears what a {@link ChangeTracker} finds while it captures a step. */
public interface GraphListener {
    /** The graph has its first object of some class. */
    void classFound(ObjectLayout layout);

    /** The graph has been searched from its roots. The objects that were not reached are about to be removed. */
    void searched(Reachability reachable);

    /** An object has left the graph in this very step. Only told of classes whose lifetimes are followed exactly. */
    void left(int id);

    /** A hash table of the JDK is new, or has other contents. */
    void hashTableChanged(int id);

    /** An object's contents could not be read. */
    void readFailed(int id, Throwable fault);
}
