package dev.tweakframe.internal.scene;

/** What a handle does, and to which kind of value. */
public enum HandleKind {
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

    HandleKind(Motion motion, String label) {
        this.motion = motion;
        this.label = label;
    }

    public Motion motion() {
        return motion;
    }

    /** The item of a row's menu that shows such a handle. */
    String label() {
        return label;
    }

    public boolean isAngle() {
        return this == RADIANS || this == DEGREES;
    }

    boolean isMatrix() {
        return this == MATRIX_POSITION || this == MATRIX_ROTATION || this == MATRIX_SCALE;
    }
}
