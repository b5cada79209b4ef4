package dev.tweakframe.agent.constant.model;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers in decimal digits. */
public final class Decimals {
    private Decimals() {}

    /** The decimal with the fewest digits that reads back as a finite number. */
    public static BigDecimal shortest(Number number) {
        if (!Primitive.of(number).isFloating()) {
            return BigDecimal.valueOf(number.longValue());
        }
        BigDecimal exact = new BigDecimal(number.doubleValue());
        for (int digits = 1; ; digits++) {
            BigDecimal rounded = exact.round(new MathContext(digits));
            String text = rounded.toString();
            double read = number instanceof Float ? Float.parseFloat(text) : Double.parseDouble(text);
            if (read == number.doubleValue()) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
