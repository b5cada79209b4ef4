package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.ValueControl;
import org.jspecify.annotations.Nullable;

/** Gets at the program's object behind a row. */
public final class RowObjects {
    private RowObjects() {}

    /** The object that a row shows, whether the row opens it or edits it in one line. */
    public static @Nullable Object objectOf(RowNode row) {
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
}
