package dev.tweakframe.internal.inspect;

import dev.tweakframe.inspect.Tweak;
import dev.tweakframe.internal.binding.Cell;
import dev.tweakframe.internal.fault.Refusal;
import dev.tweakframe.internal.spec.Option;
import dev.tweakframe.internal.spec.Options;
import dev.tweakframe.internal.text.NumberText;
import java.math.BigDecimal;

/** Turns what an annotation says into a field's options. */
final class Annotations {
    private Options options = Options.NONE;

    private Annotations() {}

    static Options options(String member, Tweak tweak) {
        if (!(tweak.min() <= tweak.max())) {
            throw new Refusal("@Tweak on " + member + ": min " + tweak.min() + " is above max " + tweak.max());
        }
        if (!(tweak.step() >= 0 && Double.isFinite(tweak.step())) || tweak.decimals() > NumberText.MOST_DECIMALS) {
            throw new Refusal("@Tweak on " + member + ": step must not be negative, nor decimals above 17");
        }
        return new Annotations()
                .add(Double.isFinite(tweak.min()), Option.MIN, Cell.constant(tweak.min()))
                .add(Double.isFinite(tweak.max()), Option.MAX, Cell.constant(tweak.max()))
                .add(tweak.step() > 0, Option.STEP, BigDecimal.valueOf(tweak.step()))
                .add(tweak.decimals() >= 0, Option.DECIMALS, tweak.decimals())
                .add(!tweak.unit().isEmpty(), Option.UNIT, tweak.unit())
                .add(!tweak.tooltip().isEmpty(), Option.TOOLTIP, tweak.tooltip())
                .add(tweak.logarithmic(), Option.LOGARITHMIC, true)
                .add(tweak.color(), Option.COLOR, true)
                .add(tweak.angle(), Option.ANGLE, true)
                .add(tweak.masked(), Option.MASKED, true)
                .add(tweak.readOnly(), Option.READ_ONLY, true)
                .options;
    }

    private <V> Annotations add(boolean given, Option<V> option, V value) {
        options = given ? options.with(option, value) : options;
        return this;
    }
}
