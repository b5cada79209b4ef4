package dev.tweakframe.internal.scene.handle;

/** The little quaternion arithmetic that handles need. A quaternion is x, y, z and w at the start of an array. */
final class Quaternions {
    private Quaternions() {}

    /** The rotation about an axis of length 1. */
    static double[] about(double[] axis, double radians) {
        double sine = Math.sin(radians / 2);
        return new double[] {axis[0] * sine, axis[1] * sine, axis[2] * sine, Math.cos(radians / 2)};
    }

    /** The rotation that makes {@code b} first and then {@code a}. */
    static double[] multiply(double[] a, double[] b) {
        return new double[] {
            a[3] * b[0] + a[0] * b[3] + a[1] * b[2] - a[2] * b[1],
            a[3] * b[1] - a[0] * b[2] + a[1] * b[3] + a[2] * b[0],
            a[3] * b[2] + a[0] * b[1] - a[1] * b[0] + a[2] * b[3],
            a[3] * b[3] - a[0] * b[0] - a[1] * b[1] - a[2] * b[2]
        };
    }

    /** Rotates, in place, the vector whose coordinates start at an index and lie {@code stride} apart. */
    static void rotate(double[] q, double[] numbers, int at, int stride) {
        double x = numbers[at];
        double y = numbers[at + stride];
        double z = numbers[at + 2 * stride];
        double tx = 2 * (q[1] * z - q[2] * y);
        double ty = 2 * (q[2] * x - q[0] * z);
        double tz = 2 * (q[0] * y - q[1] * x);
        numbers[at] = x + q[3] * tx + q[1] * tz - q[2] * ty;
        numbers[at + stride] = y + q[3] * ty + q[2] * tx - q[0] * tz;
        numbers[at + 2 * stride] = z + q[3] * tz + q[0] * ty - q[1] * tx;
    }
}
