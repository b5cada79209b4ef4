package dev.tweakframe.internal.scene.handle;

import dev.tweakframe.internal.dialog.DialogModel;
import dev.tweakframe.internal.scene.coordinates.RowNumbers;
import dev.tweakframe.internal.tree.RowNode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A handle in the scene that edits a row: where it stands, and how its axes lie. For the frame's thread. */
public final class SceneHandle {
    /** What a handle does, and to which kind of value. */
    public enum Kind {
        POSITION(Motion.MOVE, "Move handle"),
        SCALE(Motion.SCALE, "Scale handle"),
        QUATERNION(Motion.ROTATE, "Rotate handle"),
        /** An angle about the z axis. */
        RADIANS(Motion.ROTATE, "Rotate handle (radians)"),
        DEGREES(Motion.ROTATE, "Rotate handle (degrees)"),
        MATRIX_POSITION(Motion.MOVE, "Move handle"),
        MATRIX_ROTATION(Motion.ROTATE, "Rotate handle"),
        MATRIX_SCALE(Motion.SCALE, "Scale handle");

        public enum Motion {
            MOVE,
            ROTATE,
            SCALE
        }

        private final Motion motion;
        private final String label;

        Kind(Motion motion, String label) {
            this.motion = motion;
            this.label = label;
        }

        public Motion motion() {
            return motion;
        }

        /** The item of a row's menu that shows such a handle. */
        public String label() {
            return label;
        }

        public boolean isAngle() {
            return this == RADIANS || this == DEGREES;
        }

        boolean isMatrix() {
            return this == MATRIX_POSITION || this == MATRIX_ROTATION || this == MATRIX_SCALE;
        }
    }

    private static final int MATRIX_NUMBERS = 3 * RowNumbers.MATRIX_COLUMNS;

    private final RowNode row;
    private final Kind kind;
    private final RowNumbers numbers;
    private final @Nullable RowNumbers location;
    private final @Nullable RowNumbers orientation;
    private final double[] values;
    private final double[] scratch = new double[MATRIX_NUMBERS];
    private final double[] origin = new double[3];

    /** Three unit vectors, one after the other. */
    private final double[] axes = new double[9];

    /**
     * {@code location} is a vector or a matrix that says where the handle stands, or null for the world's origin.
     * {@code orientation} is a quaternion or a matrix that turns the handle's axes, or null for the world's axes.
     */
    SceneHandle(
            RowNode row,
            Kind kind,
            RowNumbers numbers,
            @Nullable RowNumbers location,
            @Nullable RowNumbers orientation) {
        this.row = row;
        this.kind = kind;
        this.numbers = numbers;
        this.location = location;
        this.orientation = orientation;
        values = new double[numbers.count()];
    }

    RowNode row() {
        return row;
    }

    public Kind kind() {
        return kind;
    }

    RowNumbers numbers() {
        return numbers;
    }

    /** The numbers as they were last read. */
    double[] values() {
        return values;
    }

    /** Whether the row's dialog is still open. */
    boolean isInUse() {
        return DialogModel.of(row).isOpen();
    }

    /** 2 for a vector without a z, and else 3. */
    public int dimensions() {
        return values.length == 2 ? 2 : 3;
    }

    public double origin(int coordinate) {
        return origin[coordinate];
    }

    /** One coordinate of the direction of the handle's x, y or z axis. */
    public double axis(int axis, int coordinate) {
        return axes[3 * axis + coordinate];
    }

    /** Reads the rows, and tells whether the handle can be shown: its numbers must be finite and editable. */
    boolean refresh() {
        if (!numbers.read(values) || !numbers.isEditable() || !areFinite(values)) {
            return false;
        }
        Arrays.fill(origin, 0);
        if (location != null && location.read(scratch)) {
            boolean isMatrix = location.count() == MATRIX_NUMBERS;
            for (int i = 0; i < Math.min(3, location.count()); i++) {
                origin[i] = scratch[isMatrix ? RowNumbers.MATRIX_COLUMNS * i + 3 : i];
            }
        }
        readAxes();
        return true;
    }

    private void readAxes() {
        boolean turned = orientation != null && orientation.read(scratch);
        for (int axis = 0; axis < 3; axis++) {
            int at = 3 * axis;
            setWorldAxis(axis);
            if (turned && orientation != null && orientation.count() == MATRIX_NUMBERS) {
                for (int i = 0; i < 3; i++) {
                    axes[at + i] = scratch[RowNumbers.MATRIX_COLUMNS * i + axis];
                }
            } else if (turned) {
                Quaternions.rotate(scratch, axes, at, 1);
            }
            double length = Math.sqrt(axes[at] * axes[at] + axes[at + 1] * axes[at + 1] + axes[at + 2] * axes[at + 2]);
            for (int i = 0; i < 3; i++) {
                axes[at + i] /= length;
            }
            if (!(length > 0 && Double.isFinite(length))) {
                setWorldAxis(axis);
            }
        }
    }

    private void setWorldAxis(int axis) {
        for (int i = 0; i < 3; i++) {
            axes[3 * axis + i] = i == axis ? 1 : 0;
        }
    }

    static boolean areFinite(double[] numbers) {
        for (double number : numbers) {
            if (!Double.isFinite(number)) {
                return false;
            }
        }
        return true;
    }
}
