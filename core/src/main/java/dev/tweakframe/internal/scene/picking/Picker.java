package dev.tweakframe.internal.scene.picking;

import dev.tweakframe.internal.binding.ObjectNames;
import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.scene.camera.Projection;
import dev.tweakframe.internal.scene.coordinates.RowObjects;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows the positions of the program's objects, and finds an object by a place on the screen or by a row. Positions may
 * be added and removed on any thread; all else is for the frame's thread, and allocates nothing.
 */
public final class Picker {
    /** Takes the world coordinates of an object that is in view. */
    public interface PositionVisitor {
        void visit(double x, double y, double z);
    }

    private final TypeRegistry types;
    private volatile List<PositionSet> sets = List.of();
    private boolean active;

    private final NearestSearch nearestSearch = new NearestSearch();
    private final IdentitySearch identitySearch = new IdentitySearch();

    // The result of the last search.
    private final double[] foundPosition = new double[3];
    private @Nullable Object found;
    private @Nullable PositionSet foundIn;

    public Picker(TypeRegistry types) {
        this.types = types;
    }

    public synchronized void add(PositionSet set) {
        sets = Stream.concat(sets.stream(), Stream.of(set)).toList();
    }

    public synchronized void removeIf(Predicate<PositionSet> condition) {
        sets = sets.stream().filter(condition.negate()).toList();
    }

    public List<PositionSet> sets() {
        return sets;
    }

    public void release(DialogModel topDialog) {
        removeIf(set -> set.row() != null && DialogModel.of(set.row()).topDialog() == topDialog);
    }

    public boolean hasPositions() {
        return !sets.isEmpty();
    }

    /** Whether pick mode is on, in which a click in the scene is the overlay's. */
    public boolean isActive() {
        return active && hasPositions();
    }

    public void setActive(boolean active) {
        this.active = active;
    }

    /** Visits every object in view, and tells whether there is one. The one nearest to a screen position is found. */
    public boolean findNearest(Projection projection, float screenX, float screenY, PositionVisitor visitor) {
        forget();
        nearestSearch.run(projection, screenX, screenY, visitor);
        return found != null;
    }

    /** Finds the object that a row shows or is a part of, and tells whether there is one with a position. */
    public boolean findOwnerOf(RowNode row) {
        forget();
        List<PositionSet> all = sets;
        for (RowNode each = row; each != null && !all.isEmpty(); each = each.parent()) {
            Object object = RowObjects.objectOf(each);
            for (int i = 0; i < all.size() && object != null; i++) {
                if (identitySearch.contains(all.get(i), object)
                        && all.get(i).path().read(object, foundPosition)) {
                    found = object;
                    foundIn = all.get(i);
                    return true;
                }
            }
        }
        return false;
    }

    /** A coordinate of the object that was found. */
    public double foundCoordinate(int axis) {
        return foundPosition[axis];
    }

    public String foundName() {
        return ObjectNames.of(found);
    }

    public @Nullable Object found() {
        return found;
    }

    public @Nullable PositionSet foundIn() {
        return foundIn;
    }

    /** Lets go of the object that was found. */
    public void forget() {
        found = null;
        foundIn = null;
    }

    @SuppressWarnings("NullAway.Init") // run sets the fields
    private final class NearestSearch implements Predicate<Object> {
        private final double[] position = new double[3];
        private Projection projection;
        private PositionVisitor visitor;
        private @Nullable PositionSet set;
        private float screenX;
        private float screenY;
        private double bestSquaredDistance;

        void run(Projection projection, float screenX, float screenY, PositionVisitor visitor) {
            this.projection = projection;
            this.visitor = visitor;
            this.screenX = screenX;
            this.screenY = screenY;
            bestSquaredDistance = Double.POSITIVE_INFINITY;
            List<PositionSet> all = sets;
            for (int i = 0; i < all.size(); i++) {
                set = all.get(i);
                set.anyMatch(types, this);
            }
            set = null;
        }

        /** Never passes, so that every object is looked at. */
        @Override
        public boolean test(Object object) {
            if (set != null
                    && set.path().read(object, position)
                    && projection.project(position[0], position[1], position[2])) {
                double dx = projection.x() - (double) screenX;
                double dy = projection.y() - (double) screenY;
                if (dx * dx + dy * dy < bestSquaredDistance) {
                    bestSquaredDistance = dx * dx + dy * dy;
                    found = object;
                    foundIn = set;
                    System.arraycopy(position, 0, foundPosition, 0, position.length);
                }
                visitor.visit(position[0], position[1], position[2]);
            }
            return false;
        }
    }

    private final class IdentitySearch implements Predicate<Object> {
        private @Nullable Object wanted;

        boolean contains(PositionSet set, Object object) {
            wanted = object;
            boolean contains = set.anyMatch(types, this);
            wanted = null;
            return contains;
        }

        @Override
        public boolean test(Object object) {
            return object == wanted;
        }
    }
}
