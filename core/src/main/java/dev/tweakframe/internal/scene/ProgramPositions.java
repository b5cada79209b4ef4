package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.scene.coordinates.Elements;
import dev.tweakframe.internal.scene.coordinates.PositionPath;
import dev.tweakframe.internal.scene.picking.Picker;
import dev.tweakframe.internal.scene.picking.PositionSet;
import dev.tweakframe.internal.scene.trail.Trails;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.scene.Positions;
import java.util.List;

/** Positions that the program has declared from code. */
final class ProgramPositions implements Positions {
    /** A collection may hold objects of several types, of which only some have a position. */
    private static final int ELEMENTS_TO_CHECK = 100;

    private final TypeRegistry types;
    private final Picker picker;
    private final Trails trails;
    private final Object objects;
    private final PositionSet set;

    ProgramPositions(TypeRegistry types, Picker picker, Trails trails, Object objects, String path) {
        this.types = types;
        this.picker = picker;
        this.trails = trails;
        this.objects = objects;
        PositionPath positionPath = new PositionPath(types, path, List.of());
        boolean isCollection = Elements.isContainer(types, objects) && !positionPath.read(objects, new double[3]);
        set = new PositionSet(() -> objects, isCollection, positionPath, null);
        List<Object> sample = first(ELEMENTS_TO_CHECK);
        if (!sample.isEmpty() && sample.stream().noneMatch(this::hasPosition)) {
            var unused = set.path().slots(ValueSlot.constant(sample.get(0))); // It throws if the path is wrong.
        }
        picker.add(set);
    }

    private List<Object> first(int count) {
        return set.isCollection() ? Elements.first(types, objects, count) : List.of(objects);
    }

    private boolean hasPosition(Object object) {
        return set.path().read(object, new double[3]);
    }

    @Override
    public Positions showTrails() {
        List<Trails.Source> sources = first(Trails.MAX_COUNT + 1).stream()
                .filter(object -> !set.isCollection() || hasPosition(object))
                .map(object ->
                        new Trails.Source(ObjectNames.of(object), set.path().slots(ValueSlot.constant(object))))
                .toList();
        trails.add(sources, this);
        return this;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // the same objects may have been declared twice
    public void close() {
        picker.removeIf(other -> other == set);
        trails.removeIf(trail -> trail.origin() == this);
    }
}
