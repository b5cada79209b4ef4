package dev.tweakframe.internal.scene.drawing;

/** Converts coordinates (u, v) in a plane to world coordinates. It is set anew for each plane, without allocating. */
final class PlaneAxes {
    private double centerX;
    private double centerY;
    private double centerZ;
    private double normalLength;

    // The u axis always lies in the xy plane, so that a 2D camera sees it at its full length.
    private double uX;
    private double uY;
    private double vX;
    private double vY;
    private double vZ;

    /** Chooses two unit axes at right angles to a normal. A normal of length 0 makes every coordinate NaN. */
    PlaneAxes around(double normalX, double normalY, double normalZ) {
        double inXy = Math.sqrt(normalX * normalX + normalY * normalY);
        normalLength = Math.sqrt(inXy * inXy + normalZ * normalZ);
        uX = inXy == 0 ? 1 : -normalY / inXy;
        uY = inXy == 0 ? 0 : normalX / inXy;
        vX = -normalZ * uY / normalLength;
        vY = normalZ * uX / normalLength;
        vZ = inXy / normalLength;
        return this;
    }

    PlaneAxes center(double x, double y, double z) {
        centerX = x;
        centerY = y;
        centerZ = z;
        return this;
    }

    double normalLength() {
        return normalLength;
    }

    float x(double u, double v) {
        return (float) (centerX + u * uX + v * vX);
    }

    float y(double u, double v) {
        return (float) (centerY + u * uY + v * vY);
    }

    float z(double u, double v) {
        return (float) (centerZ + v * vZ);
    }
}
