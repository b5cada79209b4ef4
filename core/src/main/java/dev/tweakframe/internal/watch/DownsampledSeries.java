package dev.tweakframe.internal.watch;

/**
 * A stretch of a series, thinned out to what a plot can show. Each column keeps its lowest and its highest sample, so a
 * spike of one step stays visible. It is filled again for each plot, without allocating.
 */
public final class DownsampledSeries {
    private static final int MAX_COLUMNS = 512;

    /** A low, a high and a gap for each column, and for one more at either end that is only partly in view. */
    private static final int MAX_POINTS = 3 * (MAX_COLUMNS + 2);

    private final double[] ticks = new double[MAX_POINTS];
    private final double[] values = new double[MAX_POINTS];
    private int size;
    private double min;
    private double max;
    private double mean;
    private int finite;

    /** Traces the samples from one tick to another, both included. */
    public void trace(Series series, long from, long to, int columns) {
        long start = Math.max(from, series.first());
        long end = Math.min(Math.min(to, series.end() - 1) + 1, start + Series.CAPACITY);
        long width = Math.max(1, Math.floorDiv(end - start - 1, Math.max(1, Math.min(columns, MAX_COLUMNS))) + 1);
        size = 0;
        finite = 0;
        min = Double.NaN;
        max = Double.NaN;
        mean = Double.NaN;
        // Columns start at multiples of their width, or the line would shimmer as it scrolls.
        for (long column = start - Math.floorMod(start, width); column < end; column += width) {
            addColumn(series, Math.max(column, start), Math.min(column + width, end));
        }
    }

    private void addColumn(Series series, long start, long end) {
        long lowAt = -1;
        long highAt = -1;
        long gapAt = -1;
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        double shrunkSum = 0;
        int count = 0;
        for (long tick = start; tick < end; tick++) {
            double value = series.unchecked(tick);
            if (!Double.isFinite(value)) {
                gapAt = tick;
                continue;
            }
            if (value < low) {
                low = value;
                lowAt = tick;
            }
            if (value > high) {
                high = value;
                highAt = tick;
            }
            shrunkSum += value / Series.CAPACITY;
            count++;
        }
        boolean gapFirst = gapAt >= 0 && gapAt < Math.min(lowAt, highAt);
        if (gapFirst) {
            add(gapAt, Double.NaN);
        }
        if (count > 0) {
            add(Math.min(lowAt, highAt), lowAt < highAt ? low : high);
            if (lowAt != highAt) {
                add(Math.max(lowAt, highAt), lowAt < highAt ? high : low);
            }
            summarise(low, high, shrunkSum / count * Series.CAPACITY, count);
        }
        if (gapAt >= 0 && !gapFirst) {
            add(gapAt, Double.NaN);
        }
    }

    /** Means are blended, since the sum of a value that is blowing up would overflow before the value does. */
    private void summarise(double low, double high, double columnMean, int count) {
        boolean first = finite == 0;
        finite += count;
        double share = (double) count / finite;
        min = first ? low : Math.min(min, low);
        max = first ? high : Math.max(max, high);
        mean = first ? columnMean : mean * (1 - share) + columnMean * share;
    }

    private void add(long tick, double value) {
        ticks[size] = (double) tick;
        values[size++] = value;
    }

    public int size() {
        return size;
    }

    public double tick(int point) {
        return ticks[point];
    }

    /** NaN marks a gap. */
    public double value(int point) {
        return values[point];
    }

    /** The least finite sample, or NaN if there is none. So too {@link #max} and {@link #mean}. */
    public double min() {
        return min;
    }

    public double max() {
        return max;
    }

    public double mean() {
        return mean;
    }
}
