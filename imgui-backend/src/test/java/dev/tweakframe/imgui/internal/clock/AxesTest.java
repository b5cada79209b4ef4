package dev.tweakframe.imgui.internal.clock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tweakframe.internal.watch.Series;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AxesTest {
    @Test
    void theValueAxisHoldsAnyTwoNumbersWithAFewRisingTicks() {
        Random random = new Random(1);
        ValueAxis axis = new ValueAxis();
        for (int i = 0; i < 100_000; i++) {
            double one = i % 2 == 0 ? Double.longBitsToDouble(random.nextLong()) : random.nextInt(21) - 10;
            double other = switch (random.nextInt(4)) {
                case 0 -> Math.nextUp(one);
                case 1 -> one * random.nextGaussian();
                case 2 -> random.nextInt(21) - 10;
                default -> Double.longBitsToDouble(random.nextLong());
            };
            axis.clear();
            axis.include(one);
            axis.include(other);
            int parts = random.nextInt(2, 9);
            axis.fit(parts);

            double slack = (axis.high() - axis.low()) * 1e-6;
            boolean holds = Math.abs(one) > 1e300 || !(one < axis.low() - slack || one > axis.high() + slack);
            assertThat(holds && slack > 0 && Double.isFinite(slack) && axis.count() <= parts + 3)
                    .as("%s and %s", one, other)
                    .isTrue();
        }
    }

    @Test
    void theTimeAxisNeverLeavesTheSamples() {
        Random random = new Random(2);
        TimeAxis time = new TimeAxis();
        long newest = 0;
        for (int i = 0; i < 10_000; i++) {
            newest = Math.max(0, newest + random.nextInt(-200, 260));
            long oldest = Math.max(0, newest - Series.CAPACITY);
            time.update(oldest, newest);
            time.zoom(random.nextGaussian() * 5, random.nextDouble());
            time.pan(random.nextGaussian());

            assertThat(time.first()).isBetween(oldest - 1e-6, newest + 1e-6);
            assertThat(time.last() - time.first()).isBetween(19.99, 1.03 * Series.CAPACITY);
        }
    }
}
