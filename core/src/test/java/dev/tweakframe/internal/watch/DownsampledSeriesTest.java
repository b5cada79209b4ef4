package dev.tweakframe.internal.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DownsampledSeriesTest {
    private static final int LAST = Series.CAPACITY - 1;

    @Property(seed = "2", tries = 100)
    void oneStepOfSpikeOrNaNSurvivesAnyThinning(
            @ForAll @IntRange(max = LAST) int spike,
            @ForAll @IntRange(min = 1, max = LAST) int distance,
            @ForAll @IntRange(min = 1, max = 5000) int columns) {
        int gap = (spike + distance) % Series.CAPACITY;
        Series series = new Series();
        for (int tick = 0; tick <= LAST; tick++) {
            series.put(tick, tick == spike ? 50 : tick == gap ? Double.NaN : Math.sin(tick));
        }
        DownsampledSeries downsampled = new DownsampledSeries();
        downsampled.trace(series, Long.MIN_VALUE, Long.MAX_VALUE, columns);

        assertThat(IntStream.range(0, downsampled.size()))
                .anyMatch(point -> downsampled.tick(point) == spike && downsampled.value(point) == 50)
                .anyMatch(point -> downsampled.tick(point) == gap && Double.isNaN(downsampled.value(point)))
                .hasSizeLessThanOrEqualTo(2 * (columns + 1) + 1);
    }

    @Test
    void summarisesTheFiniteSamplesInView() {
        Series series = new Series();
        double[] values = {-100, 1e308, Double.POSITIVE_INFINITY, 1.4e308, 0.6e308, -100};
        for (int tick = 0; tick < values.length; tick++) {
            series.put(tick, values[tick]);
        }
        DownsampledSeries downsampled = new DownsampledSeries();
        downsampled.trace(series, 1, 4, 2);
        assertThat(downsampled.min()).isEqualTo(0.6e308);
        assertThat(downsampled.max()).isEqualTo(1.4e308);
        assertThat(downsampled.mean()).isCloseTo(1e308, withinPercentage(1e-9));
    }

    @Test
    void aSeriesForgetsItsOldestSamples() {
        Series series = new Series();
        for (int tick = 0; tick < Series.CAPACITY + 5; tick++) {
            series.put(tick, tick);
        }
        assertThat(series.at(4)).isNaN();
        assertThat(series.at(5)).isEqualTo(5);
    }

    @Test
    void percentilesCoverTheLatestFramesOnly() {
        FrameStats stats = new FrameStats();
        for (int frame = 0; frame < 50; frame++) {
            stats.add(9999, 0);
        }
        for (int frame = 0; frame < FrameStats.WINDOW; frame++) {
            stats.add(frame * 7 % FrameStats.WINDOW + 1, 0);
        }
        assertThat(stats.percentile(50)).isEqualTo(300);
        assertThat(stats.percentile(99)).isEqualTo(594);
        assertThat(stats.percentile(100)).isEqualTo(600);
    }
}
