package dev.tweakframe.internal.scene.handle;

import static dev.tweakframe.internal.scene.coordinates.RowNumbers.MATRIX_COLUMNS;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.scene.coordinates.RowNumbers;
import dev.tweakframe.internal.scene.handle.SceneHandle.Kind;
import dev.tweakframe.internal.tree.EditTarget;
import dev.tweakframe.internal.tree.RowNode;
import dev.tweakframe.internal.value.NumberControl;
import dev.tweakframe.internal.value.VectorControl;
import dev.tweakframe.internal.workspace.Workspace;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One drag of a handle. It turns the whole motion since the press into edits, which make one entry in the undo history.
 * A number that the drag has not moved is never written.
 */
public final class HandleDrag {
    // What values are rounded to without snapping, so that a drag gives 4.5 and not 4.4999871.
    private static final double FINEST_DEGREES = 0.1;
    private static final MathContext SCALE_DIGITS = new MathContext(3);

    /** Smaller changes of a rotated or scaled number are rounding errors. */
    private static final double NOISE = 1e-5;

    private final Workspace workspace;
    private final Snapping snapping;
    private final Kind kind;
    private final int numbersPerRow;
    private final List<EditTarget> targets;
    private final double[] start;
    private final boolean[] touched;

    /** In the order in which they were first changed, since the first stands for the whole drag in the undo history. */
    private final Set<Integer> touchedRows = new LinkedHashSet<>();

    private double[] wanted;

    /** Throws a {@link Refusal} if what the handle edits is gone. */
    HandleDrag(Workspace workspace, Snapping snapping, SceneHandle handle) {
        this.workspace = workspace;
        this.snapping = snapping;
        kind = handle.kind();
        numbersPerRow = handle.numbers().numbersPerRow();
        targets = handle.numbers().rows().stream().map(EditTarget::of).toList();
        start = handle.values().clone();
        wanted = start;
        touched = new boolean[start.length];
    }

    /**
     * Moves the position by an offset, and sets the offset to what is left of it after rounding and snapping.
     *
     * @param pixelSize the size of a pixel in world units; the position is not made more exact than that
     */
    public void move(double[] offset, double pixelSize, boolean snaps) {
        double[] next = start.clone();
        double increment = snaps ? snapping.distance() : Math.pow(10, Math.floor(Math.log10(pixelSize)));
        for (int axis = 0; axis < Math.min(3, start.length); axis++) {
            int index = kind.isMatrix() ? MATRIX_COLUMNS * axis + 3 : axis;
            if (Math.abs(offset[axis]) >= pixelSize / 2) {
                next[index] = roundTo(increment, start[index] + offset[axis]);
            }
            offset[axis] = next[index] - start[index];
        }
        propose(next);
    }

    /** Rotates about an axis of length 1, in world coordinates. */
    public void rotate(double[] axis, double radians, boolean snaps) {
        double increment = snaps ? snapping.degrees() : FINEST_DEGREES;
        double degrees = Math.toDegrees(radians);
        double[] next = start.clone();
        if (Math.abs(degrees) < FINEST_DEGREES) {
            propose(next);
            return;
        }
        double[] turn = Quaternions.about(axis, Math.toRadians(roundTo(increment, degrees)));
        switch (kind) {
            case DEGREES -> next[0] = roundTo(increment, start[0] + Math.signum(axis[2]) * degrees);
            case RADIANS ->
                next[0] = Math.toRadians(roundTo(increment, Math.toDegrees(start[0]) + Math.signum(axis[2]) * degrees));
            case QUATERNION -> next = Quaternions.multiply(turn, start);
            default -> {
                for (int column = 0; column < 3; column++) {
                    Quaternions.rotate(turn, next, column, MATRIX_COLUMNS);
                }
            }
        }
        propose(next);
    }

    /** Scales by one factor for each of the handle's axes. */
    public void scale(double[] factors, boolean snaps) {
        double[] next = start.clone();
        for (int axis = 0; axis < Math.min(3, start.length); axis++) {
            if (Math.abs(factors[axis] - 1) < NOISE) {
                continue;
            }
            if (kind.isMatrix()) {
                scaleColumn(next, axis, factors[axis], snaps);
            } else {
                next[axis] = scaled(start[axis], factors[axis], snaps);
            }
        }
        propose(next);
    }

    private void scaleColumn(double[] matrix, int column, double factor, boolean snaps) {
        double length = Math.hypot(
                Math.hypot(matrix[column], matrix[MATRIX_COLUMNS + column]), matrix[2 * MATRIX_COLUMNS + column]);
        for (int row = 0; row < 3 && length > 0; row++) {
            matrix[MATRIX_COLUMNS * row + column] *= scaled(length, factor, snaps) / length;
        }
    }

    /** It never snaps to 0, from where no drag could bring the size back. */
    private double scaled(double size, double factor, boolean snaps) {
        double exact = size * factor;
        if (!Double.isFinite(exact) || exact == 0) {
            return size;
        }
        return snaps
                ? Math.copySign(Math.max(snapping.scale(), roundTo(snapping.scale(), Math.abs(exact))), exact)
                : BigDecimal.valueOf(exact).round(SCALE_DIGITS).doubleValue();
    }

    /** The nearest multiple of an increment, worked out in decimal so that three times 0.1 is 0.3. */
    private static double roundTo(double increment, double value) {
        double multiple = Math.rint(value / increment);
        return Double.isFinite(multiple)
                ? BigDecimal.valueOf(increment)
                        .multiply(BigDecimal.valueOf(multiple))
                        .doubleValue()
                : value;
    }

    /** It proposes the same values again in every frame, which holds an object in place while the simulation runs. */
    private void propose(double[] next) {
        wanted = SceneHandle.areFinite(next) ? next : wanted;
        for (int i = 0; i < start.length; i++) {
            if (wanted[i] != start[i]) {
                touched[i] = true;
                touchedRows.add(i / numbersPerRow);
            }
        }
        if (!touchedRows.isEmpty()) {
            workspace.frameThread().execute(this::commit);
        }
    }

    private void commit() {
        Map<EditTarget, @Nullable Object> edits = new LinkedHashMap<>();
        try {
            touchedRows.forEach(row -> edits.put(targets.get(row), editOf(row)));
        } catch (Refusal tooLargeForItsType) {
            return;
        }
        DialogModel.of(targets.get(0).row()).pendingEdits().proposeTogether(edits);
    }

    private @Nullable Object editOf(int row) {
        RowNode pinned = targets.get(row).pinned();
        @Nullable Object[] parts = new Object[Math.max(1, RowNumbers.partsOf(pinned))];
        for (int part = 0; part < numbersPerRow; part++) {
            int index = row * numbersPerRow + part;
            NumberControl number = RowNumbers.number(pinned, part);
            if (touched[index]) {
                parts[part] = number.accept(number.type().isWhole() ? Math.rint(wanted[index]) : wanted[index]);
            }
        }
        return pinned.control() instanceof VectorControl ? Arrays.asList(parts) : parts[0];
    }

    /** Whether the rows still show the objects that they showed at the press. */
    public boolean isValid() {
        return targets.stream().noneMatch(EditTarget::isGone);
    }

    /** Takes the whole drag back, and leaves no entry in the undo history. */
    public void cancel() {
        workspace.frameThread().execute(() -> targets.forEach(workspace::cancelEdit));
    }
}
