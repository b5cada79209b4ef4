package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.ContainerContents;
import dev.tweakframe.internal.rewind.layout.Contents;
import dev.tweakframe.internal.rewind.layout.ObjectLayout;
import dev.tweakframe.internal.rewind.layout.ObjectRole;
import dev.tweakframe.internal.rewind.layout.SavedContents;
import java.util.IdentityHashMap;

/** What a recording knows about one class, beyond its layout. */
final class RecordedClass {
    final ObjectLayout layout;

    /** Where the objects go that are first found in one of this class, by their own layout. */
    final IdentityHashMap<ObjectLayout, PageGroup> groupsOfReferents = new IdentityHashMap<>(4);

    /** Whether its objects are read by the program's own function. */
    final boolean savedByProgram;

    /** Whether its objects stay in the graph once they are there. A program switches among enum constants all the time. */
    final boolean permanent;

    final boolean hasReferenceContents;

    /** Whether the very step in which one of its objects leaves the graph has to be known. */
    boolean exactLifetime;

    /** Whether that is so because {@link ChangeTracker#followExactly} was asked for it. */
    boolean followedOnRequest;

    /** Whether {@link Reachability} lists its objects for a closer look. */
    boolean notable;

    RecordedClass(ObjectLayout layout) {
        this.layout = layout;
        Contents contents = layout.contents();
        ObjectRole role = layout.role();
        savedByProgram = contents instanceof SavedContents;
        permanent =
                layout.isStateless() && (Enum.class.isAssignableFrom(layout.type()) || layout.type() == Boolean.class);
        hasReferenceContents = contents != null && contents.holdsReferences();
        // A save function may read native memory, so it must not be called on an object that the program has let go of.
        exactLifetime = role.isResource() || savedByProgram;
        notable = exactLifetime
                || role.isPool()
                || role.hashedKeys() != null
                || !layout.gaps().isEmpty()
                || (contents instanceof ContainerContents container && container.isHashOrdered());
    }
}
