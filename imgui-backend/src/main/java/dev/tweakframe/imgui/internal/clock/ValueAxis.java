package dev.tweakframe.imgui.internal.clock;

/**
 * A range with round ends that holds some values, and its few ticks. ImPlot's own choice would not do: it is too dense
 * for a low chart, and its loop never ends on a range that is too narrow for the size of its numbers.
 */
final class ValueAxis {
    private static final int MAX_PARTS = 8;
    private static final double LARGEST = 1e300;
    private static final double NARROWEST = 1e-6;

    private final double[] ticks = new double[MAX_PARTS + 3];
    private int count;
    private double min;
    private double max;

    void clear() {
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
    }

    void include(double value) {
        if (!Double.isNaN(value)) {
            double bounded = Math.max(-LARGEST, Math.min(value, LARGEST));
            min = Math.min(min, bounded);
            max = Math.max(max, bounded);
        }
    }

    /** Chooses ticks that cut what was included into about so many parts. */
    void fit(int parts) {
        double size = Math.max(Math.abs(min), Math.abs(max));
        if (min > max || size < 1 / LARGEST) {
            min = 0;
            max = 1;
        } else if (max - min < size * NARROWEST) {
            min -= size / 10;
            max += size / 10;
        }
        double step = roundedUp((max - min) / Math.max(2, Math.min(parts, MAX_PARTS)));
        double first = Math.floor(min / step);
        count = 0;
        do {
            ticks[count] = (first + count) * step;
        } while (ticks[count++] < max || count < 2);
    }

    /** The next of 1, 2, 5, 10, 20 and so on. */
    static double roundedUp(double step) {
        double power = Math.pow(10, Math.floor(Math.log10(step)));
        double digit = step / power;
        return power * (digit <= 1 ? 1 : digit <= 2 ? 2 : digit <= 5 ? 5 : 10);
    }

    double low() {
        return ticks[0];
    }

    double high() {
        return ticks[count - 1];
    }

    double[] ticks() {
        return ticks;
    }

    int count() {
        return count;
    }
}
