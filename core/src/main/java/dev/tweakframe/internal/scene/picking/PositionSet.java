package dev.tweakframe.internal.scene.picking;

import dev.tweakframe.internal.scene.coordinates.Elements;
import dev.tweakframe.internal.scene.coordinates.FollowedRow;
import dev.tweakframe.internal.scene.coordinates.PositionPath;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Objects that can be picked, and where each has its position.
 *
 * @param source gives the object or the collection as it is now
 * @param isCollection whether the objects are the elements of the source, and not the source itself
 * @param row the row that shows the source, if the user declared the positions there
 */
public record PositionSet(
        Supplier<@Nullable Object> source,
        boolean isCollection,
        PositionPath path,
        @Nullable RowNode row) {

    /** Follows whatever the row holds, so it goes on working when the program replaces the collection. */
    public static PositionSet ofRow(RowNode row, boolean isCollection, PositionPath path) {
        return new PositionSet(new FollowedRow(row)::object, isCollection, path, row);
    }

    /** Tests the objects until one passes. */
    boolean anyMatch(TypeRegistry types, Predicate<Object> test) {
        Object now = source.get();
        return now != null && (isCollection ? Elements.anyMatch(types, now, test) : test.test(now));
    }
}
