package dev.tweakframe.curve;

import org.jspecify.annotations.Nullable;

/**
 * A smooth function through some points, such as a jump's arc or an easing. It never overshoots between two points, and
 * is flat before the first and after the last. A curve is immutable, so a member that is to be edited must not be final.
 *
 * <pre>{@code
 * Curve jump = Curve.of(0, 0, 0.4f, 1, 1, 0);
 * height = jump.at(time);
 * }</pre>
 */
public final class Curve {
    private static final String POINT = "point";

    private final Keyframes points;

    private Curve(Keyframes points) {
        this.points = points;
    }

    /**
     * {@return a curve through points that are given as x, y, x, y and so on}
     *
     * @throws IllegalArgumentException unless there are 1 to 256 finite points, in the order of x
     */
    public static Curve of(float... coordinates) {
        return new Curve(new Keyframes(2, coordinates, POINT));
    }

    /**
     * {@return the curve that {@link #toString()} has written, such as {@code "0 0; 0.4 1; 1 0"}}
     *
     * @throws IllegalArgumentException if the text is no curve
     */
    public static Curve parse(String text) {
        return new Curve(Keyframes.parse(2, text, POINT));
    }

    /** {@return the number of points} */
    public int size() {
        return points.size();
    }

    /** {@return the x of a point} */
    public float x(int point) {
        return points.get(point, 0);
    }

    /** {@return the y of a point} */
    public float y(int point) {
        return points.get(point, 1);
    }

    /** {@return the curve's value} It allocates nothing. */
    public float at(float x) {
        int left = points.before(x);
        if (left < 0 || left == size() - 1) {
            return y(Math.max(0, left));
        }
        // A cubic Hermite segment.
        double width = (double) x(left + 1) - x(left);
        double t = ((double) x - x(left)) / width;
        double rise = (double) y(left + 1) - y(left);
        double bend = (1 - t) * (slopeAt(left) * width - rise) - t * (slopeAt(left + 1) * width - rise);
        return (float) (y(left) + t * rise + t * (1 - t) * bend);
    }

    /** The harmonic mean of the slopes on both sides is small enough that the curve cannot overshoot. */
    private double slopeAt(int point) {
        double left = slopeAfter(Math.max(0, point - 1));
        double right = slopeAfter(Math.min(point, size() - 2));
        return left * right > 0 ? 2 * left * right / (left + right) : 0;
    }

    private double slopeAfter(int point) {
        double width = (double) x(point + 1) - x(point);
        return width > 0 ? ((double) y(point + 1) - y(point)) / width : 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Curve curve && points.equals(curve.points);
    }

    @Override
    public int hashCode() {
        return points.hashCode();
    }

    @Override
    public String toString() {
        return points.toString();
    }
}
