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
}
