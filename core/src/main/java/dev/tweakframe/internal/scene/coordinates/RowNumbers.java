package dev.tweakframe.internal.scene.coordinates;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.inspect.Container;
import dev.tweakframe.internal.tree.Group;
import dev.tweakframe.internal.tree.PathResolver;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.RotationControl;
import dev.tweakframe.internal.value.ValueControl;
import dev.tweakframe.internal.value.VectorControl;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The numbers that a handle edits, as the rows that hold them: one vector row, one row for each of an object's x, y and
 * z, or the rows of a matrix. The numbers are counted through the rows in order.
 */
public record RowNumbers(List<RowNode> rows, int numbersPerRow) {
    public static final int MATRIX_COLUMNS = 4;

    public static boolean isVector(RowNode row) {
        return row.control() instanceof VectorControl vector && !vector.isColor();
    }

    public static int partsOf(RowNode row) {
        return row.control() instanceof VectorControl vector && !vector.isColor()
                ? vector.parts().size()
                : 0;
    }

    /** Two or three coordinates: of a vector, of a rectangle or a circle, of an array, or an object's own x and y. */
    public static @Nullable RowNumbers ofVector(RowNode row) {
        Object value = RowObjects.objectOf(row);
        List<List<PathSegment>> coordinates = CoordinatePaths.of(value);
        if (!(row.control() instanceof VectorControl vector)) {
            return CoordinatePaths.ofMatrix(value).isEmpty() ? ofNumberRows(row, coordinates) : null;
        }
        boolean startsWithX = !coordinates.isEmpty() && vector.names().indexOf("x") == 0;
        int count = startsWithX ? Math.min(coordinates.size(), partsOf(row)) : partsOf(row);
        return count == 2 || count == 3 ? new RowNumbers(List.of(row), count) : null;
    }

    private static @Nullable RowNumbers ofNumberRows(RowNode container, List<List<PathSegment>> paths) {
        if (paths.isEmpty() || !(container.control() instanceof Container)) {
            return null;
        }
        PathResolver resolver = new PathResolver(container);
        List<RowNode> rows = new ArrayList<>();
        for (List<PathSegment> path : paths) {
            RowNode row = resolver.find(path.stream().map(PathSegment::text).collect(Collectors.joining()));
            if (row == null || !(row.control() instanceof NumberControl)) {
                return null;
            }
            rows.add(row);
        }
        return new RowNumbers(rows, 1);
    }

    /** The components x, y, z and w. */
    public static @Nullable RowNumbers ofQuaternion(RowNode row) {
        return row.control() instanceof RotationControl ? new RowNumbers(List.of(row), 4) : null;
    }

    public static @Nullable RowNumbers ofNumber(RowNode row) {
        return row.control() instanceof NumberControl ? new RowNumbers(List.of(row), 1) : null;
    }

    /** The upper three rows of a matrix with four columns. */
    public static @Nullable RowNumbers ofMatrix(RowNode row) {
        if (row.control() instanceof Container) {
            return ofNumberRows(row, CoordinatePaths.ofMatrix(RowObjects.objectOf(row)));
        } else if (row.failure() != null) {
            return null;
        }
        return row.control() instanceof Group group ? ofMatrixRows(row, group) : null;
    }

    private static @Nullable RowNumbers ofMatrixRows(RowNode row, Group group) {
        boolean isMatrix = !row.declared().slot().isNull()
                && (group.count() == 3 || group.count() == 4)
                && group.children().stream().allMatch(child -> partsOf(child.refresh()) == MATRIX_COLUMNS);
        return isMatrix ? new RowNumbers(group.children().subList(0, 3), MATRIX_COLUMNS) : null;
    }

    public int count() {
        return rows.size() * numbersPerRow;
    }

    /** Whether the user could edit every row by hand, as it was last read. */
    public boolean isEditable() {
        for (int i = 0; i < rows.size(); i++) {
            RowNode row = rows.get(i);
            if (!(row.isEnabled()
                    && !row.isReadOnly()
                    && row.control() instanceof ValueControl value
                    && value.isWritable())) {
                return false;
            }
        }
        return true;
    }

    /** Reads the numbers as their rows show them, pending edits included. Returns false if that is not possible. */
    public boolean read(double[] out) {
        for (int r = 0; r < rows.size(); r++) {
            RowNode row = rows.get(r).refreshFromRoot();
            int parts = row.control() instanceof NumberControl ? 1 : partsOf(row);
            if (row.failure() != null || parts < numbersPerRow) {
                return false;
            }
            DialogModel.of(row).pendingEdits().showPending(row);
            for (int part = 0; part < numbersPerRow; part++) {
                out[r * numbersPerRow + part] = number(row, part).sampled();
            }
        }
        return true;
    }

    /** The control of one number of a row that is a number or a vector. */
    public static NumberControl number(RowNode row, int part) {
        return row.control() instanceof VectorControl vector ? vector.parts().get(part) : (NumberControl) row.control();
    }
}
