package dev.tweakframe.internal.scene;

import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.type.TypeRegistry;
import dev.tweakframe.internal.value.ValueControl;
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
record PositionSet(
        Supplier<@Nullable Object> source,
        boolean isCollection,
        PositionPath path,
        @Nullable RowNode row) {

    /** Follows whatever the row holds, so it goes on working when the program replaces the collection. */
    static PositionSet ofRow(RowNode row, boolean isCollection, PositionPath path) {
        return new PositionSet(() -> objectOf(row.refreshFromRoot()), isCollection, path, row);
    }

    /** The object that a row shows, whether the row opens it or edits it in one line. */
    static @Nullable Object objectOf(RowNode row) {
        try {
            if (row.control() instanceof Container container) {
                return container.held();
            }
            boolean isNumberOrText = row.control() instanceof ValueControl && !RowNumbers.isVector(row);
            return isNumberOrText || row.failure() != null
                    ? null
                    : row.declared().slot().read();
        } catch (RuntimeException changedMeanwhile) {
            return null;
        }
    }

    /** Tests the objects until one passes. */
    boolean anyMatch(TypeRegistry types, Predicate<Object> test) {
        Object now = source.get();
        return now != null && (isCollection ? Elements.anyMatch(types, now, test) : test.test(now));
    }
}
