package dev.tweakframe.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DragScaleTest {
    @Property(seed = "1", tries = 3000)
    void noDragLeavesTheLimits(
            @ForAll NumberType type,
            @ForAll byte low,
            @ForAll @IntRange(min = 1, max = 9999) int tenths,
            @ForAll boolean logarithmic,
            @ForAll @IntRange(max = 30) int stepInTenths,
            @ForAll long startBits,
            @ForAll short pixels) {
        Attributes attributes = Attributes.NONE
                .with(Attribute.MIN, ValueSlot.constant(low))
                .with(Attribute.MAX, ValueSlot.constant(low + tenths / 10.0));
        attributes = logarithmic ? attributes.with(Attribute.LOGARITHMIC, true) : attributes;
        attributes =
                stepInTenths > 0 ? attributes.with(Attribute.STEP, BigDecimal.valueOf(stepInTenths, 1)) : attributes;
        Number start = type.isWhole() ? (Number) (byte) startBits : (Number) (float) Double.longBitsToDouble(startBits);
        NumberControl number = new NumberControl(new ValueSlot(Number.class, start), type, attributes);
        number.sample();

        Number dragged = number.scale().dragged(start, pixels / 100.0, 200);
        assertThat(NumberType.of(dragged.getClass())).isEqualTo(type);
        assertThatCode(() -> number.check(dragged)).doesNotThrowAnyException();
    }

    @ParameterizedTest
    @CsvSource({"6e-17, 0.5", "-4.371139e-8, 0.5", "4.9e-324, 0.5", "0, 0.5", "6.674e-11, 7.174e-11", "0.002, 0.0025"})
    void aDragLeavesARoundingErrorBehindButKeepsTheScaleOfASmallConstant(double start, double expected) {
        assertThat(scale(NumberType.DOUBLE, Attributes.NONE).dragged(start, 50, 200))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"0.2, 1, 0.3", "2.34574563, -1, 2.24574563", "6e-17, 1, 0.1", "0.002, 10, 0.003", "250, 1, 260"})
    void aFloatWithNoIncrementGetsOneThatSuitsItsSize(double start, int count, double expected) {
        assertThat(scale(NumberType.DOUBLE, Attributes.NONE).incremented(start, count))
                .isEqualTo(expected);
    }

    @Test
    void anIncrementAlwaysMovesAndNeverBackwards() {
        DragScale byOne = scale(NumberType.FLOAT, Attributes.NONE.with(Attribute.STEP, BigDecimal.ONE));
        assertThat(byOne.incremented(1e9f, 1)).isEqualTo(Math.nextUp(1e9f));
        DragScale upToTen = scale(NumberType.INT, Attributes.NONE.with(Attribute.MAX, ValueSlot.constant(10)));
        assertThat(upToTen.incremented(15, 1)).isEqualTo(15);
        assertThat(upToTen.incremented(15, -1)).isEqualTo(10);
    }

    private static DragScale scale(NumberType type, Attributes attributes) {
        DragScale scale = new DragScale(type, attributes, false);
        scale.sample();
        return scale;
    }
}
