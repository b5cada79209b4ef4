package dev.tweakframe.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ScaleTest {
    @Property(seed = "1", tries = 3000)
    void noDragLeavesTheLimits(
            @ForAll NumberType type,
            @ForAll byte low,
            @ForAll @IntRange(min = 1, max = 9999) int tenths,
            @ForAll boolean logarithmic,
            @ForAll @IntRange(max = 30) int stepInTenths,
            @ForAll long startBits,
            @ForAll short pixels) {
        Options options =
                Options.NONE.with(Option.MIN, Cell.constant(low)).with(Option.MAX, Cell.constant(low + tenths / 10.0));
        options = logarithmic ? options.with(Option.LOGARITHMIC, true) : options;
        options = stepInTenths > 0 ? options.with(Option.STEP, BigDecimal.valueOf(stepInTenths, 1)) : options;
        Number start = type.isWhole() ? (Number) (byte) startBits : (Number) (float) Double.longBitsToDouble(startBits);
        NumberValue number = new NumberValue(new Cell(Number.class, start), type, options);
        number.sample();

        Number dragged = number.scale().dragged(start, pixels / 100.0, 200);
        assertThat(NumberType.of(dragged.getClass())).isEqualTo(type);
        assertThatCode(() -> number.check(dragged)).doesNotThrowAnyException();
    }
}
