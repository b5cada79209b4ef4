package dev.tweakframe.internal.scene.handle;

import dev.tweakframe.internal.fault.Refusal;

/** The increments that handles snap to while snapping is on. For the frame's thread. */
public final class Snapping {
    private boolean on;
    private double distance = 0.5;
    private double degrees = 15;
    private double scale = 0.25;

    public boolean isOn() {
        return on;
    }

    public void setOn(boolean on) {
        this.on = on;
    }

    /** In world units. */
    public double distance() {
        return distance;
    }

    public void setDistance(double distance) {
        this.distance = requirePositive(distance);
    }

    public double degrees() {
        return degrees;
    }

    public void setDegrees(double degrees) {
        this.degrees = requirePositive(degrees);
    }

    public double scale() {
        return scale;
    }

    public void setScale(double scale) {
        this.scale = requirePositive(scale);
    }

    private static double requirePositive(double increment) {
        if (!(increment > 0 && Double.isFinite(increment))) {
            throw new Refusal("it must be a number above 0");
        }
        return increment;
    }
}
