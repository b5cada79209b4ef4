package dev.tweakframe.internal.rewind.graph;

import dev.tweakframe.internal.rewind.layout.RecordedMember;
import java.lang.reflect.Field;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fields that the program has been seen to change between two steps, such as those that drawing updates. A replay
 * runs only the steps, so it cannot repeat these.
 */
public final class ChangesBetweenSteps {
    /**
     * A field, in any object that is reached through a certain other field: {@code Vector3.x} in {@code Camera.position}.
     *
     * @param member null for the object's contents
     */
    private record Place(@Nullable Field holder, @Nullable RecordedMember member) {}

    private final Set<Place> places = new HashSet<>();
    private final ChangeTracker tracker;
    private final SideStates sideStates;
    private final Restorer restorer;

    public ChangesBetweenSteps(ChangeTracker tracker, SideStates sideStates, Restorer restorer) {
        this.tracker = tracker;
        this.sideStates = sideStates;
        this.restorer = restorer;
    }

    /** Notes what differs between a state that no step has made and the step before it. */
    public void learnFrom(SideStates.State state) {
        if (state.delta.start == state.delta.birthsAndDeathsAt) {
            return;
        }
        sideStates.within(state, () -> {
            Reachability reachable = restorer.search();
            ObjectPaths paths = new ObjectPaths(tracker, reachable);
            for (ChangedValue changed : ChangedValue.allIn(state.delta, tracker, reachable)) {
                places.add(new Place(paths.nearestField(changed.position()), changed.member()));
            }
        });
    }

    boolean include(ObjectPaths paths, int position, @Nullable RecordedMember member) {
        return places.contains(new Place(paths.nearestField(position), member));
    }
}
