package dev.tweakframe.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.tweakframe.curve.Curve;
import dev.tweakframe.curve.Gradient;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.FloatRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Curves and gradients as values. */
class CurveTest {
    @Property(seed = "1", tries = 300)
    void aCurvePassesThroughItsPointsAndNeverOvershoots(
            @ForAll @Size(min = 2, max = 8) List<@FloatRange(min = -100, max = 100) Float> heights, @ForAll long seed) {
        Random random = new Random(seed);
        float[] coordinates = new float[2 * heights.size()];
        for (int i = 0; i < heights.size(); i++) {
            coordinates[2 * i] = i + random.nextFloat() * 0.9f;
            coordinates[2 * i + 1] = heights.get(i);
        }
        Curve curve = Curve.of(coordinates);
        assertThat(Curve.parse(curve.toString())).isEqualTo(curve);
        for (int i = 0; i + 1 < curve.size(); i++) {
            float between = curve.x(i) + random.nextFloat() * (curve.x(i + 1) - curve.x(i));
            assertThat(curve.at(curve.x(i))).isEqualTo(curve.y(i), within(1e-4f));
            assertThat(curve.at(between))
                    .isBetween(
                            Math.min(curve.y(i), curve.y(i + 1)) - 1e-3f, Math.max(curve.y(i), curve.y(i + 1)) + 1e-3f);
        }
    }

    @Test
    void twoPointsAreALineThatIsFlatBeyondItsEnds() {
        Curve line = Curve.of(0, 1, 2, 5);
        assertThat(List.of(line.at(-1), line.at(0.5f), line.at(9), line.at(Float.NaN)))
                .containsExactly(1f, 2f, 5f, 1f);
    }

    @Test
    void aGradientBlendsBetweenItsStops() {
        Gradient fade = Gradient.parse("0 1 0 0 1; 0.5 0 1 0 1; 1 0 1 1 0");
        assertThat(List.of(fade.red(0.25f), fade.green(0.25f), fade.blue(0.75f), fade.alpha(2)))
                .containsExactly(0.5f, 0.5f, 0.5f, 0f);
    }

    @Test
    void textThatIsNoCurveIsRefusedWithTheCause() {
        assertThatThrownBy(() -> Curve.parse("1 0; 0 1")).hasMessage("the point at 0 must come before the one at 1");
        assertThatThrownBy(() -> Curve.parse("0 0; 1")).hasMessageContaining("2 numbers between semicolons");
        assertThatThrownBy(() -> Curve.of(0, Float.NaN)).hasMessageContaining("NaN");
    }
}
