package dev.tweakframe.internal.inspect;

import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.ValueSlot;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Attribute;
import dev.tweakframe.internal.spec.Attributes;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;

/** Turns a {@code @Tweak} annotation into a field's attributes. */
final class TweakAnnotations {
    private Attributes attributes = Attributes.NONE;

    private TweakAnnotations() {}

    static Attributes attributes(String member, Tweak tweak) {
        if (!(tweak.min() <= tweak.max())) {
            throw new Refusal("@Tweak on " + member + ": min " + tweak.min() + " is above max " + tweak.max());
        }
        if (!(tweak.step() >= 0 && Double.isFinite(tweak.step())) || tweak.decimals() > NumberText.MAX_DECIMALS) {
            throw new Refusal("@Tweak on " + member + ": step must not be negative, nor decimals above 17");
        }
        return new TweakAnnotations()
                .add(Double.isFinite(tweak.min()), Attribute.MIN, ValueSlot.constant(tweak.min()))
                .add(Double.isFinite(tweak.max()), Attribute.MAX, ValueSlot.constant(tweak.max()))
                .add(tweak.step() > 0, Attribute.STEP, BigDecimal.valueOf(tweak.step()))
                .add(tweak.decimals() >= 0, Attribute.DECIMALS, tweak.decimals())
                .add(!tweak.unit().isEmpty(), Attribute.UNIT, tweak.unit())
                .add(!tweak.tooltip().isEmpty(), Attribute.TOOLTIP, tweak.tooltip())
                .add(tweak.logarithmic(), Attribute.LOGARITHMIC, true)
                .add(tweak.color(), Attribute.COLOR, true)
                .add(tweak.angle(), Attribute.ANGLE, true)
                .add(tweak.masked(), Attribute.MASKED, true)
                .add(tweak.readOnly(), Attribute.READ_ONLY, true)
                .attributes;
    }

    private <V> TweakAnnotations add(boolean given, Attribute<V> attribute, V value) {
        attributes = given ? attributes.with(attribute, value) : attributes;
        return this;
    }
}
